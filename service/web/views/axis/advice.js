// The changes that the service has tried on a design that fails, each ready to be applied.

import { el } from "../../dom.js";
import { rounded } from "../../format.js";
import { lifeOf } from "../../results/lives.js";
import { badge, muted, rowButton, small } from "../../results/widgets.js";
import { checkTitle, listed, plain } from "../../wording.js";

export function adviceOf({ advice = [], trials, units }, { values, go }) {
  if (!trials.length) return advice.map((sentence) => muted(plain(sentence)));

  function item(trial) {
    // The rest of the sentence repeats the checks, which the figures beneath it sum up.
    const action = plain(trial.detail.split(". Then ")[0]);
    const removed = Object.fromEntries(trial.remove.map((name) => [name, undefined]));
    const apply = () => go({ ...values, design: undefined, ...removed, ...trial.changes });
    return el(
      "li",
      {},
      trial.ok ? badge("pass", "Passes") : badge("warning", "Helps"),
      el("span", {}, el("b", {}, action), small(outcomeOf(trial.design, units))),
      rowButton("Apply", action, apply),
    );
  }

  // They come best first, so a second amount of the same change adds nothing.
  const kindOf = ({ changes, remove }) => [...Object.keys(changes), ...remove].join();
  const distinct = trials.filter((trial) => trials.find((other) => kindOf(other) === kindOf(trial)) === trial);
  return [el("h3", {}, "What would help"), el("ul", { class: "advice" }, distinct.map(item))];
}

function outcomeOf(design, units) {
  const failed = design.checks
    .filter(({ status }) => status === "fail")
    .map(({ code }) => checkTitle(code).toLowerCase());
  const figures = [
    `life ${lifeOf(design, units)}`,
    design.max_deflection !== undefined && `deflection ${rounded(design.max_deflection, units.length)}`,
  ];
  const rest = failed.length ? ` It still fails on ${listed.format(failed)}.` : "";
  return `${design.unit} on ${design.shaft}: ${figures.filter(Boolean).join(", ")}.${rest}`;
}
