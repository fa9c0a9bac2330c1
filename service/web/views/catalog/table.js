// Catalog rows side by side, for the catalog and for a family's sizes.

import { el } from "../../dom.js";
import { exact, rounded } from "../../format.js";
import { table } from "../../results/table.js";
import { partLink, small } from "../../results/widgets.js";

/** With `sortBy(sort)`, the headings sort. `sort` is the API's: a field's name, after a minus if it falls. */
export function partTable({ items, units }, { sort, sortBy } = {}) {
  function sortable(column, field) {
    if (!sortBy) return column;
    const order = { [field]: "ascending", [`-${field}`]: "descending" }[sort];
    const onclick = () => sortBy(sort === field ? `-${field}` : field);
    return { ...column, order, heading: el("button", { type: "button", "data-place": field, onclick }, column.title) };
  }

  function figure(title, field, unit, remark = () => null) {
    const cell = (part) => [rounded(part[field]), part[field] !== undefined && small(remark(part))];
    return (
      (sort?.replace("-", "") === field || items.some((part) => field in part)) &&
      sortable({ title: `${title}, ${unit}`, cell, numeric: true }, field)
    );
  }

  const origin = ({ mass_origin }) => mass_origin !== "catalog" && mass_origin;
  const columns = [
    sortable({ title: "Part number", cell: (part) => partLink(part.part_number) }, "part_number"),
    { title: "Description", cell: (part) => part.description, minor: true },
    sortable(
      { title: `Shaft, ${units.length}`, cell: (part) => exact(part.shaft_diameter), numeric: true },
      "shaft_diameter",
    ),
    figure("Dynamic C", "dynamic_load_rating", units.force),
    figure("Static C0", "static_load_rating", units.force),
    figure("Mass", "mass", units.mass, origin),
    figure("Per length", "mass_per_length", units.mass_per_length, origin),
  ];
  return table("Parts", columns, items);
}
