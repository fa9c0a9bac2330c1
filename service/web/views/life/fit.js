// The clearance between a bushing and its shaft, with both tolerance bands drawn.

import { el, svg } from "../../dom.js";
import { exact, signed } from "../../format.js";
import { card, facts, muted } from "../../results/widgets.js";

const [WIDTH, HEIGHT] = [420, 150];
const [TOP, BOTTOM] = [34, 132];
const [BORE_X, SHAFT_X, BAND_WIDTH] = [96, 260, 64];

export function fitCard(fit) {
  const unit = fit.units.length;
  const { bore_tolerance: bore, shaft_tolerance: shaft } = fit;
  const advised = ({ tolerance, diameter, upper, lower }) => [
    [exact(diameter, unit), tolerance].filter(Boolean).join(" "),
    `${signed(upper)} / ${signed(lower)}`,
  ];
  const hasClearance = fit.min_clearance !== undefined;
  return card(
    "Fit on the shaft",
    hasClearance ? bands(bore, shaft, unit) : muted("The bushing and the shaft are of different sizes."),
    facts([
      hasClearance && ["Least clearance", signed(fit.min_clearance, unit), "below 0 is preload"],
      hasClearance && [
        "Most clearance",
        signed(fit.max_clearance, unit),
        `${signed(fit.max_clearance_in_nominal_housing)} in a nominal housing`,
      ],
      ["Shaft advised", ...advised(fit.recommended_shaft_tolerance)],
      ["Housing advised", ...advised(fit.recommended_housing_tolerance)],
    ]),
  );
}

function bands(bore, shaft, unit) {
  const ends = [0, bore.upper, bore.lower, shaft.upper, shaft.lower];
  const [high, low] = [Math.max(...ends), Math.min(...ends)];
  const y = (deviation) => TOP + ((high - deviation) / (high - low)) * (BOTTOM - TOP);

  function band(name, { upper, lower, tolerance }, x, isLeft) {
    const [top, bottom] = [y(upper), Math.max(y(lower), y(upper) + 2)];
    const spread = Math.max(0, 14 - (bottom - top)) / 2;
    const figure = (value, at) =>
      svg("text", { class: isLeft && "end", x: isLeft ? x - 8 : x + BAND_WIDTH + 8, y: at + 4 }, signed(value));
    return [
      svg("rect", { class: `band ${name.toLowerCase()}-band`, x, y: top, width: BAND_WIDTH, height: bottom - top }),
      svg("text", { class: "middle value", x: x + BAND_WIDTH / 2, y: 16 }, [name, tolerance].filter(Boolean).join(" ")),
      figure(upper, top - spread),
      lower !== upper && figure(lower, bottom + spread),
    ];
  }

  const said = ({ upper, lower }) => `${signed(lower)} to ${signed(upper, unit)}`;
  return el(
    "figure",
    {},
    svg(
      "svg",
      { viewBox: `0 0 ${WIDTH} ${HEIGHT}`, role: "img", "aria-label": `Bore ${said(bore)}; shaft ${said(shaft)}` },
      svg("path", { class: "zero", d: `M${BORE_X} ${y(0)}H${SHAFT_X + BAND_WIDTH}` }),
      svg("text", { class: "middle", x: WIDTH / 2, y: y(0) - 5 }, `Ø ${exact(bore.diameter, unit)}`),
      band("Bore", bore, BORE_X, true),
      band("Shaft", shaft, SHAFT_X, false),
    ),
  );
}
