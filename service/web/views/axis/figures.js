// A design's figures in full: for each bushing, the shafts, each point and each phase of the cycle.

import { rounded, safety } from "../../format.js";
import { lifeOf } from "../../results/lives.js";
import { table } from "../../results/table.js";
import { facts } from "../../results/widgets.js";
import { words } from "../../wording.js";

const figure = (title, field, unit) => ({ title, cell: (row) => rounded(row[field], unit), numeric: true });

export function bushingTable({ bushings, units }) {
  const columns = [
    { title: `At x, y (${units.length})`, cell: ({ x, y }) => `${rounded(x)},\u00a0${rounded(y)}` },
    figure("Mean load", "mean_load", units.force),
    figure("Peak load", "max_load", units.force),
    { title: "Life", cell: (bushing) => lifeOf(bushing, units), numeric: true },
    { title: "Static safety", cell: (bushing) => safety(bushing.static_safety), numeric: true },
  ];
  return table("Bushings", columns, bushings);
}

export const shaftFacts = ({ design, mean_speed, required_life_distance, units }) =>
  facts(
    [
      ["Slope at a bushing", design.max_slope, units.slope],
      ["Bending stress", design.max_bending_stress, units.stress],
      ["Mean speed", mean_speed, units.speed],
      ["Travel required", required_life_distance, units.travel],
    ].map(([label, value, unit]) => value !== undefined && [label, rounded(value, unit)]),
  );

export function pointTable({ design, units }) {
  const columns = [{ title: "Point", cell: ({ name }) => name }, figure("Displacement", "displacement", units.length)];
  return table("Points", columns, design.points);
}

export function phaseTable({ phases, units }) {
  const columns = [
    { title: "Phase", cell: ({ name }) => words(name).replace(" ", ", ") },
    figure("Travel", "distance", units.length),
    figure("Force, friction aside", "drive_force", units.force),
  ];
  return table("Phases", columns, phases);
}
