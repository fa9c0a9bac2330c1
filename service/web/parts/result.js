// What is known of a part number, and of the part that it names.

import { el } from "../dom.js";
import { exact, words } from "../format.js";
import { badge, bullets, card, facts, muted, notice, partLink, suggestionLinks, table } from "../widgets.js";

export function verdictCard({ status, description, segments, problems, suggestions }, title) {
  const piece = ({ text, meaning }) => el("div", {}, el("dt", { class: "number" }, text), el("dd", {}, meaning));
  const findings = problems.map((problem) => el("p", {}, problem.detail));
  return el(
    "section",
    { class: "card headline" },
    el("div", { class: "title" }, el("h2", {}, title), badge(status)),
    description && muted(description),
    segments.length > 0 && el("dl", { class: "segments" }, segments.map(piece)),
    findings.length > 0 && notice(status === "invalid" ? "fail" : "warning", findings),
    suggestionLinks(suggestions),
  );
}

export function partCards(part, compatible) {
  return [
    card("Ratings and sizes", ratings(part)),
    part.dimensions.length > 0 && card("Dimensions", table("Dimensions", DIMENSIONS, part.dimensions)),
    card("Source and corrections", el("p", {}, part.source), bullets(part.notes)),
    card(
      "What fits it",
      compatible.length
        ? table("What fits it", FITS, compatible, { stacked: true })
        : muted("Nothing in this catalog."),
    ),
  ];
}

function ratings(part) {
  const { units } = part;
  const figure = (label, value, unit, remark) => value !== undefined && [label, exact(value, unit), remark];
  const massOrigin = part.mass_origin !== "catalog" && part.mass_origin;
  return facts([
    figure("Shaft diameter", part.shaft_diameter, units.length),
    figure("Dynamic rating, C", part.dynamic_load_rating, units.force),
    figure("Static rating, C0", part.static_load_rating, units.force),
    figure("Ball circuits", part.ball_circuits),
    figure("Length", part.length, units.length),
    figure("Shortest standard", part.min_length, units.length),
    figure("Longest standard", part.max_length, units.length),
    figure("Mass", part.mass, units.mass, massOrigin),
    figure("Mass per length", part.mass_per_length, units.mass_per_length, massOrigin),
    figure("Least hardness", part.hardness, "HRC"),
    figure("Tightening torque", part.tightening_torque, units.torque, part.tightening_screw),
    part.material && ["Material", words(part.material), part.material_grade],
  ]);
}

const signed = (value) => (value > 0 ? `+${exact(value)}` : exact(value).replace("-", "−"));

function sizeOf({ value, unit, text, upper, lower }) {
  const size = [value !== undefined && exact(value, unit), text].filter(Boolean).join(", ");
  return [size, upper !== undefined && el("small", {}, `${signed(upper)} / ${signed(lower)}`)];
}

const DIMENSIONS = [
  { title: "Symbol", cell: ({ symbol }) => el("b", { class: "number" }, symbol) },
  { title: "Measures", cell: ({ name }) => name ?? "–" },
  { title: "Size", cell: sizeOf, numeric: true },
];

const FITS = [
  { title: "Part number", cell: (item) => partLink(item.part_number) },
  { title: "Description", cell: (item) => item.description },
  { title: "Caveat", cell: (item) => item.caveat },
];
