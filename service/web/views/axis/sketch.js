// The carriage seen from the table, with each bushing's load.

import { el, svg } from "../../dom.js";
import { exact, rounded } from "../../format.js";

const [WIDTH, HEIGHT] = [420, 250];
const CENTRE = { x: 210, y: 125 };
const REACH = { x: 132, y: 58 };
const BLOCK = { width: 50, height: 26 };

export function carriageSketch(bushings, units) {
  const largest = (field) => Math.max(...bushings.map((bushing) => bushing[field]));
  const [farX, farY, peak] = ["x", "y", "max_load"].map(largest);
  const force = (value) => rounded(value, units.force);

  function drawBushing(bushing) {
    const x = CENTRE.x + (bushing.x / (farX || 1)) * REACH.x;
    const y = CENTRE.y - (bushing.y / farY) * REACH.y;
    const labelY = bushing.y > 0 ? y - 45 : y + 41;
    return svg(
      "g",
      { class: peak > 0 && bushing.max_load === peak ? "bushing worst" : "bushing" },
      svg("rect", { x: x - BLOCK.width / 2, y: y - BLOCK.height / 2, rx: 4, ...BLOCK }),
      svg("text", { x, y: labelY, class: "value middle" }, force(bushing.max_load)),
      svg("text", { x, y: labelY + 15, class: "middle" }, `mean ${rounded(bushing.mean_load)}`),
    );
  }

  const place = ({ x, y }) => `x ${exact(x, units.length)}, y ${exact(y, units.length)}`;
  const spoken = bushings.map((bushing) => `${force(bushing.max_load)} at ${place(bushing)}`).join("; ");
  return el(
    "figure",
    {},
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Peak load on each bushing: ${spoken}` },
      svg("rect", { class: "carriage", x: 42, y: 46, width: WIDTH - 84, height: HEIGHT - 92, rx: 8 }),
      [-1, 1].map((side) => svg("path", { class: "shaft", d: `M6 ${CENTRE.y + side * REACH.y}H${WIDTH - 6}` })),
      bushings.map(drawBushing),
      axes(),
    ),
    el("figcaption", {}, "Peak and mean load over a cycle, seen from the table; the highest is filled. Not to scale."),
  );
}

function axes() {
  const { x, y } = CENTRE;
  return [
    svg("path", { class: "arrow", d: `M${x} ${y}h44m-6 -4l6 4l-6 4M${x} ${y}v-34m-4 6l4 -6l4 6` }),
    svg("circle", { class: "origin", cx: x, cy: y, r: 2.5 }),
    svg("text", { x: x + 51, y: y + 4 }, "x, travel"),
    svg("text", { x: x + 9, y: y - 26 }, "y"),
  ];
}
