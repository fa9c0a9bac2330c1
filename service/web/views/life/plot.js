// How a bushing's life falls as its load rises.

import { isBeyondMeaning, rounded } from "../../format.js";
import { chart, linearScale, logScale } from "../../results/chart.js";
import { measuredLife } from "../../results/lives.js";
import { card } from "../../results/widgets.js";

const LOAD_SHARES = Array.from({ length: 31 }, (_, step) => 0.5 + step * 0.05);

export function lifeCard(figures, load, request, units) {
  const [rated, unit] = measuredLife(figures, units);
  if (isBeyondMeaning(rated, unit)) return null;
  const perDistance = rated / figures.life_distance;
  const required = request.life_hours ?? (request.life_distance && request.life_distance * perDistance);
  const lives = [rated / 8, rated * 8, required ?? rated];
  const reading = `${rounded(rated, unit)} at ${rounded(load, units.force)}`;
  const plot = chart(
    {
      across: linearScale(`Mean load, ${units.force}`, load * 0.4, load * 2.1),
      up: logScale(`Life, ${unit}`, Math.min(...lives) / 1.5, Math.max(...lives)),
      points: LOAD_SHARES.map((share) => [load * share, rated / share ** 3]),
      markers: [[load, rated]],
      limits: required ? [{ value: required, label: `Required ${rounded(required, unit)}` }] : [],
      reading: `Life against load: ${reading}`,
    },
    `${reading} (dot). Life goes with the cube of the load: a quarter more load halves it. `,
    "The curve leaves out the other checks, such as static safety.",
  );
  return card("Life against load", plot);
}
