// The answer to an axis request. Its loads, curve and factors belong to one design: the best, or the closest miss.

import { el } from "../dom.js";
import { exact, rounded, words } from "../format.js";
import { badge, bullets, card, checkList, facts, muted, notice } from "../widgets.js";
import { billOf, designList, lifeOf, usageOf } from "./designs.js";
import { deflectionPlot } from "./plot.js";
import { carriageSketch } from "./sketch.js";

export const axisSummary = ({ recommended }) => (recommended ? `Recommended: ${recommended.unit}` : "No design fits.");

export function axisResult(answer, request) {
  const design = answer.recommended ?? answer.rejected[0];
  const { units } = answer;
  return [
    headline(answer, design),
    el(
      "div",
      { class: "pair" },
      card("Load on each bushing", carriageSketch(answer.bushings, units)),
      card(
        "Shaft deflection",
        answer.curve.length
          ? deflectionPlot(answer, design, request.deflection_limit)
          : muted("The shafts lie on rails, so their deflection is not calculated."),
      ),
    ),
    answer.recommended && card("Bill of materials", billOf(design, units)),
    card("Designs", designList(answer)),
    card("Life factors and assumptions", factors(answer.coefficients), bullets(answer.assumptions)),
  ];
}

function headline(answer, design) {
  const { units, recommended } = answer;
  const warnings = design.checks.filter((check) => check.status === "warning");
  const estimates = Object.entries(answer.coefficients ?? {})
    .filter(([, factor]) => factor.origin === "estimate")
    .map(([name, factor]) => `${name} factor ${rounded(factor.value)}`);
  const shafts = `${exact(design.shaft_diameter, units.length)} shafts, ${exact(design.shaft_length, units.length)}`;
  return el(
    "section",
    { class: "card headline" },
    el(
      "div",
      { class: "title" },
      el("h2", {}, recommended ? design.unit : "No design fits"),
      recommended ? badge("pass", "Recommended") : badge("fail", `Closest: ${design.unit}`),
    ),
    muted(`On ${shafts} long. Governed by ${words(design.governing_check).toLowerCase()}${usageOf(design)}.`),
    answer.advice.length > 0 && notice("fail", bullets(answer.advice)),
    facts([
      ["Rated life", lifeOf(design, units), lifeRemark(design, units)],
      design.max_deflection !== undefined && [
        "Deflection",
        rounded(design.max_deflection, units.length),
        "at a bushing",
      ],
      ["Static safety", rounded(design.static_safety)],
      ["Drive force", rounded(answer.drive_force, units.force), "friction aside"],
      ["Mass of parts", rounded(design.mass, units.mass)],
    ]),
    warnings.length > 0 && notice("warning", checkList(warnings)),
    estimates.length > 0 &&
      notice("warning", `The life rests on estimates, not NB’s figures: ${estimates.join(", ")}.`),
  );
}

function lifeRemark(design, units) {
  if (design.life_distance === undefined) return "no bushing is loaded";
  if (design.low_life_distance === undefined) return null;
  return `${lifeOf(design, units, "low_life")} at the top of the load factor’s band`;
}

function factors(coefficients = {}) {
  const row = ([name, { value, origin }]) => [words(name), [rounded(value), " ", badge(origin)]];
  return facts(Object.entries(coefficients).map(row));
}
