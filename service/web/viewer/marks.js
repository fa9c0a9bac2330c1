// What is drawn over a model: lines, arrows and labels, at places on the screen.

import { svg } from "../dom.js";
import { add, scaled, subtract } from "./vectors.js";

const HEAD = 8;
const [LETTER_WIDTH, LINE_HEIGHT] = [6.8, 18];

export const AXES = { x: [1, 0, 0], y: [0, 1, 0], z: [0, 0, 1] };

export const line = (kind, places) => svg("polyline", { class: kind, points: places.join(" ") });
export const polygon = (kind, places) => svg("polygon", { class: kind, points: places.join(" ") });

/** Seen end on, it is only a ring. */
export function arrow(kind, from, to) {
  const length = Math.hypot(...subtract(to, from));
  if (length < HEAD) return svg("circle", { class: `pointer ${kind} end-on`, cx: to[0], cy: to[1], r: 4 });
  const along = scaled(subtract(to, from), HEAD / length);
  const [base, side] = [subtract(to, along), [-along[1] * 0.4, along[0] * 0.4]];
  return svg(
    "g",
    { class: `pointer ${kind}` },
    line(null, [from, base]),
    polygon(null, [to, add(base, side), subtract(base, side)]),
  );
}

/** Arrows for x, y and z from a place on the screen, and their labels. */
export function triad(camera, from, length) {
  const tip = (axis, reach) => add(from, scaled(camera.direction(axis), reach));
  return Object.entries(AXES).map(([name, axis]) => {
    const isEndOn = Math.hypot(...camera.direction(axis)) * length < HEAD;
    const [x, y] = isEndOn ? add(from, [-11, 9]) : tip(axis, length + 9 / Math.hypot(...camera.direction(axis)));
    return [arrow(name, from, tip(axis, length)), label(`middle ${name}`, name, [x, y + 4])];
  });
}

export const label = (kind, text, [x, y]) => svg("text", { class: `label ${kind}`, x, y }, text);

/** Each {kind, text, at} that is in sight, listed in the top right corner with a line to its place. */
export function callouts({ width, height }, wanted) {
  const isInSight = ({ at: [x, y] }) => x >= 0 && x <= width && y >= 0 && y <= height;
  const shown = wanted.filter(isInSight).slice(0, Math.floor(height / LINE_HEIGHT) - 1);
  const left = Math.max(width / 2, width - 12 - Math.max(...shown.map(({ text }) => text.length)) * LETTER_WIDTH);
  // In order of bearing, so that the lines do not cross.
  const bearing = ({ at: [x, y] }) => Math.atan2(y, left - x);
  return shown
    .sort((a, b) => bearing(a) - bearing(b))
    .map(({ kind, text, at }, index) => {
      const y = 18 + index * LINE_HEIGHT;
      return [line(`leader ${kind}`, [at, [left - 18, y], [left - 4, y]]), label(kind, text, [left, y + 4])];
    });
}
