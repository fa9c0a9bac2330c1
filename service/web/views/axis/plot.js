// The shaft's deflection along its span, against the limit if there is one.

import { el } from "../../dom.js";
import { rounded } from "../../format.js";
import { chart, heightAt, linearScale } from "../../results/chart.js";

export function deflectionPlot({ design, curve, bushings, units }, limit) {
  const length = (value) => rounded(value, units.length);
  const points = curve.map(({ position, deflection }) => [position, deflection]);
  const peak = Math.max(...curve.map((point) => point.deflection));
  // The answer does not say which shaft this is, so only places where both have a unit are marked.
  const isOnBoth = ({ x, y }) => y < 0 && bushings.some((other) => other.y > 0 && other.x === x);
  const places = bushings.filter(isOnBoth).map(({ x }) => design.worst_position + x);
  const against = limit ? `, against a limit of ${length(limit)}` : "";
  const reading = `${length(design.max_deflection)} at the worst bushing${against}`;
  return chart(
    {
      across: linearScale(`Along the span, ${units.length}`, 0, design.span),
      up: linearScale(`Deflection, ${units.length}`, Math.max(peak, limit ?? 0) * 1.18, 0),
      points,
      markers: places.map((place) => [place, heightAt(points, place)]),
      limits: limit ? [{ value: limit, label: `Limit ${length(limit)}` }] : [],
      reading: `Shaft deflection: ${reading}`,
    },
    `The worse shaft, with the carriage at its worst place, ${length(design.worst_position)} along: ${reading}. `,
    peak > limit &&
      design.max_deflection <= limit &&
      el("b", {}, `Away from the bushings the shaft reaches about ${length(peak)}, which is over it.`),
  );
}
