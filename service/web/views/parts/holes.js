// A part's holes, as a table to drill from.

import { exact } from "../../format.js";
import { table } from "../../results/table.js";
import { muted, small } from "../../results/widgets.js";
import { words } from "../../wording.js";

export function holeTable({ holes, kind, units }) {
  const places = (axis) => ({
    title: `${axis}, ${units.length}`,
    cell: (group) => [...new Set(group.map((hole) => exact(hole[axis])))].join("; "),
    numeric: true,
  });
  const columns = [
    {
      title: "Holes",
      cell: (group) => [`${group.length} × ${describe(group[0], units.length)}`, small(useOf(group[0]))],
    },
    ...["x", "y", "z"].map(places),
  ];
  const origin = ["unit", "support"].includes(kind) ? "the part’s centre" : "one end";
  return [
    muted(
      `A hole stands at each x and y of its row. x runs along the shaft from ${origin}; y and z are from the shaft’s axis.`,
    ),
    table("Holes", columns, gridsOf(holes), { stacked: true }),
  ];
}

/** Like holes in groups, each of which has one at every pairing of its x and its y. */
function gridsOf(holes) {
  const groupBy = (items, keyOf) => {
    const groups = new Map(items.map((item) => [keyOf(item), []]));
    for (const item of items) groups.get(keyOf(item)).push(item);
    return [...groups.values()];
  };
  const lines = groupBy(holes, (hole) => JSON.stringify({ ...hole, x: 0 }));
  return groupBy(lines, (line) => JSON.stringify(line.map((hole) => ({ ...hole, y: 0 })))).map((grid) => grid.flat());
}

const useOf = ({ purpose, entry_face }) =>
  words(purpose) + (entry_face ? `, from the ${entry_face.replace("-", "−")} face` : "");

function describe({ diameter, diameter_origin, through, thread, bolt, depth, counterbore }, unit) {
  const length = (value) => exact(value, unit);
  // A derived diameter is only the thread's or the bolt's own, and no size to drill.
  const plainHole = [diameter_origin === "catalog" && `Ø\u00a0${length(diameter)}`, through && "through"];
  const features = [
    plainHole.filter(Boolean).join(" "),
    thread && `thread ${thread}${depth ? `, ${length(depth)} deep` : ""}`,
    bolt && `for bolt ${bolt}`,
    counterbore &&
      `counterbore Ø\u00a0${length(counterbore.diameter)}, ${length(counterbore.depth)} deep from the far face`,
  ];
  return features.filter(Boolean).join("; ");
}
