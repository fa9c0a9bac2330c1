// Vectors of three numbers.

export const add = (a, b) => a.map((value, axis) => value + b[axis]);
export const subtract = (a, b) => a.map((value, axis) => value - b[axis]);
export const scaled = (a, factor) => a.map((value) => value * factor);
export const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The box around points, as {low, high}. */
export function boundsOf(points) {
  const extreme = (pick) => points.reduce((best, point) => best.map((value, axis) => pick(value, point[axis])));
  return { low: extreme(Math.min), high: extreme(Math.max) };
}

/** A box's corners. Bit n of a corner's index says whether it is high along axis n. */
export const cornersOf = ({ low, high }) =>
  Array.from({ length: 8 }, (_, index) => low.map((value, axis) => (index & (1 << axis) ? high[axis] : value)));
