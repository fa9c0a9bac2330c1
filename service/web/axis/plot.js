// The shaft's deflection along its span, against the limit.

import { el, svg } from "../dom.js";
import { rounded } from "../format.js";

const [WIDTH, HEIGHT] = [420, 250];
const FRAME = { left: 54, right: 404, top: 24, bottom: 208 };

export function deflectionPlot({ curve, bushings, units }, design, limit) {
  const length = (value) => rounded(value, units.length);
  const peak = Math.max(...curve.map((point) => point.deflection));
  const depth = Math.max(peak, limit) * 1.18;
  const x = (position) => FRAME.left + (position / design.span) * (FRAME.right - FRAME.left);
  const y = (deflection) => FRAME.top + (deflection / depth) * (FRAME.bottom - FRAME.top);
  const level = (deflection, kind) => svg("path", { class: kind, d: `M${FRAME.left} ${y(deflection)}H${FRAME.right}` });
  const points = curve.map((point) => `${x(point.position)},${y(point.deflection)}`).join(" ");
  const places = [...new Set(bushings.map((bushing) => design.worst_position + bushing.x))];
  const labelY = y(limit) + (peak > limit ? -7 : 18);

  const reading = `${length(design.max_deflection)} at the worst bushing, against a limit of ${length(limit)}`;
  const beyond = peak > limit && design.max_deflection <= limit;
  return el(
    "figure",
    {},
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Shaft deflection: ${reading}` },
      ticks(depth).map((tick) => [
        level(tick, "grid"),
        svg("text", { class: "end", x: FRAME.left - 8, y: y(tick) + 4 }, rounded(tick)),
      ]),
      ticks(design.span).map((tick) => svg("text", { class: "middle", x: x(tick), y: HEIGHT - 24 }, rounded(tick))),
      svg("text", { x: 0, y: 11 }, `Deflection, ${units.length}`),
      svg("text", { class: "end", x: FRAME.right, y: HEIGHT - 5 }, `Along the span, ${units.length}`),
      level(limit, "limit"),
      svg("polyline", { class: "curve", points }),
      places.map((place) => svg("circle", { class: "marker", cx: x(place), cy: y(valueAt(curve, place)), r: 5 })),
      svg("text", { class: "limit-label middle", x: x(design.span / 2), y: labelY }, `Limit ${length(limit)}`),
    ),
    el(
      "figcaption",
      {},
      `The carriage at its worst place: ${reading}. The limit applies at the bushings (dots). `,
      beyond && el("b", {}, `Away from them the shaft reaches about ${length(peak)}, which is over it.`),
    ),
  );
}

/** Up to six round values, from 0 to `end`. */
function ticks(end) {
  const decade = 10 ** Math.floor(Math.log10(end / 5));
  const step = [1, 2, 5, 10].map((multiple) => multiple * decade).find((size) => end / size < 6);
  return Array.from({ length: Math.floor(end / step) + 1 }, (_, index) => index * step);
}

/** The height of the drawn line, so that a marker sits on it. */
function valueAt(curve, position) {
  const index = curve.findIndex((point, at) => at > 0 && point.position >= position);
  if (index < 0) return curve.at(-1).deflection;
  const [from, to] = curve.slice(index - 1);
  const share = (position - from.position) / (to.position - from.position);
  return from.deflection + share * (to.deflection - from.deflection);
}
