// Joins the views to the address and the unit switch.
// A view has `open(values)`, which fills its form and shows the result, and `values()`, which reads the form back.

import { addressOf, readAddress } from "./address.js";
import { createAxisView } from "./axis/view.js";
import { createBillView } from "./bill/view.js";
import { promptForKeyWhenNeeded } from "./key.js";
import { createPartsView } from "./parts/view.js";
import { currentSystem, setSystem, SYSTEMS } from "./units.js";

const sectionOf = (name) => document.getElementById(`${name}-view`);
const unitSwitch = document.getElementById("units");
const links = document.querySelectorAll("nav a");
const views = {
  axis: createAxisView(sectionOf("axis"), updateAddress),
  parts: createPartsView(sectionOf("parts"), updateAddress),
  bill: createBillView(sectionOf("bill"), updateAddress),
};
let current;

function updateAddress() {
  for (const link of links) link.href = addressOf(link.dataset.view, views[link.dataset.view].values());
  history.replaceState(null, "", addressOf(current, views[current].values()));
}

function followAddress() {
  const { view, units, values } = readAddress();
  const cameFromView = document.querySelector("main").contains(document.activeElement);
  current = Object.hasOwn(views, view) ? view : "axis";
  if (SYSTEMS.includes(units)) setSystem(units);
  unitSwitch.querySelector(`[value=${currentSystem()}]`).checked = true;
  for (const link of links) {
    const isCurrent = link.dataset.view === current;
    sectionOf(link.dataset.view).hidden = !isCurrent;
    link.ariaCurrent = isCurrent ? "page" : null;
    if (isCurrent) document.title = `${link.textContent} · Linear motion`;
  }
  // The link that was followed is about to go, and the keyboard's place with it.
  if (cameFromView) sectionOf(current).querySelector("h1").focus();
  views[current].open(values);
  updateAddress();
}

unitSwitch.addEventListener("change", (event) => {
  setSystem(event.target.value);
  views[current].open(views[current].values());
  updateAddress();
});
addEventListener("hashchange", followAddress);
promptForKeyWhenNeeded(document.getElementById("key-prompt"));
followAddress();
