// An axis as plain blocks, for a browser with no WebGL and for the moment before its model arrives.
// Their places are true. Their sizes are only typical ones, in shaft diameters.

import { line, polygon } from "../../viewer/marks.js";
import { add, cornersOf, scaled } from "../../viewer/vectors.js";

// By the corners' indices.
const FACES = [[0, 2, 6, 4], [1, 3, 7, 5], [0, 1, 5, 4], [2, 3, 7, 6], [0, 1, 3, 2], [4, 5, 7, 6]];

export function blocksOf({ design, bushings }, { shaft_spacing, support }) {
  const diameter = design.shaft_diameter;
  const block = (kind, centre, half) => {
    const bounds = { low: add(centre, scaled(half, -1)), high: add(centre, half) };
    return { kind, centre, bounds, corners: cornersOf(bounds), diameter };
  };
  const unitAt = ({ x, y }) => block("unit", [x, y, 0], scaled([1.2, 1.3, 1], diameter));

  function shaftAt(y) {
    const half = design.shaft_length / 2;
    // In lengths from each unit to the next, so that each can be drawn in front of or behind its neighbours.
    const inside = bushings
      .filter((bushing) => bushing.y * y > 0)
      .flatMap(({ x }) => [x - 1.2 * diameter, x + 1.2 * diameter]);
    const reach = support === "continuous" ? half : design.span / 2;
    const cuts = [-reach, ...inside, reach];
    const lengths = cuts.flatMap((from, index) =>
      index % 2 ? [] : [block("shaft", [(from + cuts[index + 1]) / 2, y, 0], [(cuts[index + 1] - from) / 2, 0, 0])],
    );
    if (support === "continuous") {
      return [...lengths, block("rail", [0, y, -1.3 * diameter], [half, diameter, 0.25 * diameter])];
    }
    const end = (side) => [(side * (design.span + diameter)) / 2, y, -0.3 * diameter];
    return [...lengths, ...[-1, 1].map((side) => block("support", end(side), scaled([0.5, 1.2, 1.3], diameter)))];
  }

  return [...bushings.map(unitAt), ...shaftAt(-shaft_spacing / 2), ...shaftAt(shaft_spacing / 2)];
}

/** Far things first, so that near ones cover them. */
export function drawBlocks(blocks, camera) {
  const isFromAbove = camera.nearness([0, 0, 1]) > 0;
  const layerOf = ({ kind }) => (kind !== "rail" ? 0 : isFromAbove ? -1 : 1);
  const order = (a, b) => layerOf(a) - layerOf(b) || camera.nearness(a.centre) - camera.nearness(b.centre);

  function draw({ kind, bounds, corners, diameter }) {
    if (kind === "shaft") {
      const rod = line("rod", [bounds.low, bounds.high].map(camera.project));
      rod.setAttribute("stroke-width", diameter * camera.scale);
      return rod;
    }
    const nearness = (face) => camera.nearness(add(corners[face[0]], corners[face[2]]));
    const faces = [0, 2, 4].map(
      (index) => FACES[nearness(FACES[index]) > nearness(FACES[index + 1]) ? index : index + 1],
    );
    return faces.map((face) =>
      polygon(
        `block ${kind}-block`,
        face.map((corner) => camera.project(corners[corner])),
      ),
    );
  }

  return blocks.toSorted(order).map(draw);
}
