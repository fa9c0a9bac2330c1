// Joins the views to the address and the unit switch.
// A view has `open(values)`, which fills its form and shows the result, and `values()`, which reads the form back.

import { addressOf, readAddress } from "./address.js";
import { AXIS } from "./views/axis/view.js";
import { BILL } from "./views/bill/view.js";
import { CATALOG } from "./views/catalog/view.js";
import { DEFLECTION } from "./views/deflection/view.js";
import { promptForKeyWhenNeeded } from "./key.js";
import { LIFE } from "./views/life/view.js";
import { PARTS } from "./views/parts/view.js";
import { createShell } from "./views/shell.js";
import { currentSystem, setSystem, SYSTEMS } from "./units.js";

const DEFINITIONS = [AXIS, LIFE, DEFLECTION, CATALOG, PARTS, BILL];

const main = document.querySelector("main");
const unitSwitch = document.getElementById("units");
const links = document.querySelectorAll("nav a");
// Each is made when it is first opened.
const views = {};
let current;

function createView(definition) {
  const section = main.appendChild(createShell(definition));
  return { section, ...definition.create(section, updateAddress) };
}

function updateAddress() {
  for (const link of links) link.href = addressOf(link.dataset.view, views[link.dataset.view]?.values() ?? {});
  history.replaceState(null, "", addressOf(current, views[current].values()));
}

function followAddress() {
  const { view, units, values } = readAddress();
  const cameFromView = main.contains(document.activeElement);
  const definition = DEFINITIONS.find(({ name }) => name === view) ?? AXIS;
  current = definition.name;
  if (SYSTEMS.includes(units)) setSystem(units);
  unitSwitch.querySelector(`[value=${currentSystem()}]`).checked = true;
  views[current] ??= createView(definition);
  for (const [name, { section }] of Object.entries(views)) section.hidden = name !== current;
  for (const link of links) link.ariaCurrent = link.dataset.view === current ? "page" : null;
  document.title = `${definition.title} · Linear motion`;
  // The link that was followed is about to go, and the keyboard's place with it.
  if (cameFromView) views[current].section.querySelector("h1").focus();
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
