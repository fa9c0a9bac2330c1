// The ranked designs, each with its checks and its bill.

import { billAsCsv } from "../api.js";
import { el } from "../dom.js";
import { downloadButton } from "../download.js";
import { counted, exact, rounded, words } from "../format.js";
import { badge, checkList, muted, partLink, table } from "../widgets.js";

export function designList({ candidates, rejected, units }) {
  return [
    muted("Smallest shaft first, then lightest; then the near misses. Open a design for its checks."),
    candidates.map((design, index) => designRow(design, units, passBadge(design, index + 1), billOf(design, units))),
    rejected.map((design) => designRow(design, units, badge("fail", "Rejected"))),
  ];
}

export function billOf(design, units) {
  const columns = [
    { title: "Part number", cell: (item) => partLink(item.part_number) },
    { title: "Description", cell: (item) => item.description },
    { title: "Quantity", cell: (item) => exact(item.quantity), numeric: true },
    { title: "Mass", cell: (item) => rounded(item.mass, units.mass), numeric: true },
  ];
  const lines = design.bom.map(({ description, part_number, quantity }) => ({
    reference: description,
    part_number,
    quantity,
  }));
  const fetchCsv = () => billAsCsv({ units: units.system, lines });
  return [
    table(`Bill for ${design.unit}`, columns, design.bom, { stacked: true }),
    el("div", { class: "actions" }, downloadButton("Download CSV", `axis-${design.unit}.csv`, fetchCsv)),
  ];
}

/** In hours where a speed is known, and otherwise as a distance. */
export function lifeOf(design, units, field = "life") {
  const hours = design[`${field}_hours`];
  return hours === undefined ? rounded(design[`${field}_distance`], units.travel) : rounded(hours, units.time);
}

export const usageOf = ({ utilisation }) =>
  utilisation === undefined ? "" : `, at ${rounded(utilisation * 100, "%")} of its limit`;

function passBadge(design, rank) {
  const warnings = design.checks.filter((check) => check.status === "warning").length;
  return warnings ? badge("warning", `${rank}. ${counted(warnings, "warning")}`) : badge("pass", `${rank}. Passes`);
}

function designRow(design, units, verdict, bill) {
  const figures = [
    `Ø ${exact(design.shaft_diameter, units.length)}`,
    `life ${lifeOf(design, units)}`,
    design.max_deflection !== undefined && `deflection ${rounded(design.max_deflection, units.length)}`,
    rounded(design.mass, units.mass),
  ];
  return el(
    "details",
    { class: "design" },
    el(
      "summary",
      {},
      el("b", { class: "number" }, design.unit),
      verdict,
      el(
        "span",
        { class: "figures" },
        figures.filter(Boolean).join(" · "),
        el("small", {}, design.reason ?? `${words(design.governing_check)} governs${usageOf(design)}.`),
      ),
    ),
    checkList(design.checks),
    bill,
  );
}
