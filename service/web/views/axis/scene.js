// An axis as the viewer shows it: stood as it is mounted, with gravity, its frame, its loads and its points.

import { svg } from "../../dom.js";
import { rounded } from "../../format.js";
import { arrow, callouts, label, line, polygon, triad } from "../../viewer/marks.js";
import { add, scaled, subtract } from "../../viewer/vectors.js";
import { blocksOf, drawBlocks } from "./blocks.js";

// Right, away and up, in the axis's frame. Gravity is always down the screen.
const STANCES = {
  horizontal: [[1, 0, 0], [0, 1, 0], [0, 0, 1]],
  inverted: [[1, 0, 0], [0, -1, 0], [0, 0, -1]],
  wall: [[1, 0, 0], [0, 0, -1], [0, 1, 0]],
  vertical: [[0, -1, 0], [0, 0, -1], [1, 0, 0]],
};
const GRAVITY = { horizontal: "−z", inverted: "+z", wall: "−y", vertical: "−x" };
// In pixels.
const [TRIAD, FORCE_ARROW, GRAVITY_ARROW] = [62, 54, 36];
const GRAVITY_FROM = [26, 34];
// The first is the usual sign for a centre of gravity.
const [QUARTERS, DIAMOND] = ["M0 0V-8A8 8 0 0 1 8 0H-8A8 8 0 0 0 0 8Z", "M0 -7L7 0L0 7L-7 0Z"];

const placeOf = ({ x = 0, y = 0, z = 0 }) => [x, y, z];

export function axisScene(answer, request) {
  const { orientation, masses = [], forces = [], points = [], drive, stroke } = request;
  const { design, units } = answer;
  const stance = STANCES[orientation];
  const blocks = blocksOf(answer, request);
  const nearSide = orientation === "inverted" ? 1 : -1;
  const beside = nearSide * (request.shaft_spacing / 2 + 2.6 * design.shaft_diameter);
  const strokeEnds = [-1, 1].map((side) => [(side * stroke) / 2, beside, nearSide * 1.5 * design.shaft_diameter]);

  const notes = [
    ...masses.map((at, index) => ({ kind: "mass", at, text: `Mass ${index + 1}: ${rounded(at.mass, units.mass)}` })),
    ...forces.map((at, index) => ({
      kind: "force",
      at,
      text: `Force ${index + 1}: ${rounded(sizeOf(at), units.force)}`,
    })),
    ...points.map((at, index) => ({ kind: "point", at, text: movementOf(design.points[index], units) })),
    ...(drive ? [{ kind: "drive", at: drive, text: "Drive" }] : []),
  ];
  const marked = notes.map(({ at }) => placeOf(at));

  function draw(camera, model) {
    const { project } = camera;
    const at = (item) => project(placeOf(item));
    const down = scaled(camera.direction(stance[2]), -GRAVITY_ARROW);
    const tail = (force) => subtract(at(force), scaled(camera.direction(directionOf(force)), FORCE_ARROW));
    return [
      !model && drawBlocks(blocks, camera),
      polygon("plate", plateOver(model?.pieces ?? blocks).map(project)),
      measure(strokeEnds.map(project), `Stroke ${rounded(stroke, units.length)}`),
      marked.map((place) => line("offset", stepsTo(place).map(project))),
      triad(camera, project([0, 0, 0]), Math.min(TRIAD, camera.width / 9)),
      label("gravity", `Gravity, ${GRAVITY[orientation]}`, [12, 22]),
      arrow("gravity", GRAVITY_FROM, add(GRAVITY_FROM, down)),
      callouts(
        camera,
        notes.map((note) => ({ ...note, at: at(note.at) })),
      ),
      forces.map((force) => arrow("force", tail(force), at(force))),
      masses.map((mass) => symbol("mass", at(mass), svg("circle", { r: 8 }), svg("path", { d: QUARTERS }))),
      points.map((point) => symbol("point", at(point), svg("path", { d: DIAMOND }))),
      drive && symbol("drive", at(drive), svg("circle", { r: 5 })),
    ];
  }

  return {
    label: `${design.unit} on two shafts, with gravity along ${GRAVITY[orientation]}. ${notes.map(said).join(" ")}`,
    modelKey: JSON.stringify([design.placements, units.length]),
    isTall: orientation === "vertical",
    paper: { width: 690, height: orientation === "vertical" ? 400 : 290 },
    unit: units.length,
    stance,
    points: [...blocks.flatMap((block) => block.corners), ...marked, ...strokeEnds],
    draw,
  };
}

// From the origin along x, then y, then z, which shows what each coordinate means.
const stepsTo = (place) => [0, 1, 2, 3].map((steps) => place.map((value, axis) => (axis < steps ? value : 0)));
const said = ({ text, at }) =>
  `${text}, at ${placeOf(at)
    .map((value) => rounded(value))
    .join(", ")}.`;
const componentsOf = ({ fx = 0, fy = 0, fz = 0 }) => [fx, fy, fz];
const sizeOf = (force) => Math.hypot(...componentsOf(force));
const directionOf = (force) => scaled(componentsOf(force), 1 / (sizeOf(force) || 1));
const movementOf = ({ name, displacement }, units) => `${name} moves ${rounded(displacement, units.length)}`;

/** The corners of a plate that would just cover the bushings. */
function plateOver(pieces) {
  const moving = pieces.filter(({ kind }) => kind === "unit" || kind === "bushing");
  const [x, y, z] = [0, 1, 2].map((axis) => Math.max(...moving.map(({ bounds }) => bounds.high[axis])));
  return [[-x, -y, z], [x, -y, z], [x, y, z], [-x, y, z]];
}

const symbol = (kind, [x, y], ...shapes) =>
  svg("g", { class: `symbol ${kind}`, transform: `translate(${x} ${y})` }, shapes);

/** A dimension line, with its text below it or, if it is upright, beside it. */
function measure([from, to], text) {
  const middle = scaled(add(from, to), 0.5);
  const isUpright = Math.abs(to[1] - from[1]) > Math.abs(to[0] - from[0]);
  return [
    [from, to].map((end) => arrow("measure", middle, end)),
    isUpright ? label("measure", text, add(middle, [8, 4])) : label("measure middle", text, add(middle, [0, 24])),
  ];
}
