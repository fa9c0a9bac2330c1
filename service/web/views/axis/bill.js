// What to order for a design, with each part's caveats.

import { billAsCsv } from "../../api.js";
import { el } from "../../dom.js";
import { exact, rounded } from "../../format.js";
import { downloads } from "../../results/download.js";
import { table } from "../../results/table.js";
import { badge, bullets, muted, notice, partLink } from "../../results/widgets.js";
import { plain } from "../../wording.js";

export function billOf({ design, units, ok }) {
  const caveats = ({ notes }) => notes.length > 0 && el("div", { class: "caveats" }, bullets(notes.map(plain)));
  const columns = [
    { title: "Part number", cell: (item) => partLink(item.part_number) },
    { title: "Description", cell: (item) => [item.description, caveats(item)] },
    { title: "Status", cell: (item) => badge(item.status) },
    { title: "Quantity", cell: (item) => exact(item.quantity), numeric: true },
    { title: "Mass", cell: (item) => rounded(item.mass, units.mass), numeric: true },
  ];
  const lines = design.bom.map(({ description, part_number, quantity }) => ({
    reference: description,
    part_number,
    quantity,
  }));
  return [
    !ok && notice("fail", "This design fails its checks. The bill only says what was calculated."),
    table(`Bill for ${design.unit}`, columns, design.bom, { stacked: true }),
    el(
      "div",
      { class: "toolbar" },
      muted(`The parts weigh ${rounded(design.mass, units.mass)} in all.`),
      ok && downloads(["csv"], () => billAsCsv({ units: units.system, lines }), `axis-${design.unit}`),
    ),
  ];
}
