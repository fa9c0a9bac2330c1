// Numbers as people read them. The decimal mark is a point, as in the API's sentences.

import { DECIMAL_MARK } from "./locale.js";

// To a reader who writes decimal commas, 2,090 N would be about two newtons.
const GROUP_MARK = DECIMAL_MARK === "." ? "," : "\u202f";

function formatter(digits) {
  const { format } = new Intl.NumberFormat("en-US", { maximumSignificantDigits: digits });
  return (value) =>
    format(value || 0)
      .replaceAll(",", GROUP_MARK)
      .replace("-", "−");
}

const withUnit = (format) => (value, unit) =>
  value === undefined ? "–" : [format(value), unit].filter(Boolean).join("\u00a0");

const fourDigits = formatter(4);

function readable(value) {
  const size = Math.abs(value);
  if (size >= 1e15 || (size > 0 && size < 1e-6)) return value.toExponential(3).replace(/^-/, "−");
  if (size >= 1e9) return `${fourDigits(value / 1e9)} billion`;
  return size >= 1e7 ? `${fourDigits(value / 1e6)} million` : fourDigits(value);
}

/** A calculated result, to four digits. */
export const rounded = withUnit(readable);

/** A count, a catalog value or a size to order, with every digit that the API gave. */
export const exact = withUnit(formatter(15));

/** A tolerance, a clearance or a difference, with its sign and to a hundred-thousandth of its unit. */
export const signed = (value, unit) => (value > 0 ? "+" : "") + exact(Number(value.toFixed(5)), unit);

export const counted = (count, noun) => `${exact(count)} ${noun}${count === 1 ? "" : "s"}`;

// A million hours is over a century of running. Rust, dirt or old grease ends a bushing long before that.
const LONGEST_LIFE = { h: 1e6, km: 1e7, in: 4e11 };
const HIGHEST_SAFETY = 1000;

export const isBeyondMeaning = (value, unit) => value > LONGEST_LIFE[unit];

/** A rated life, which past any machine's lifetime is only said to be so. */
export const life = (value, unit) =>
  isBeyondMeaning(value, unit) ? `over ${rounded(LONGEST_LIFE[unit], unit)}` : rounded(value, unit);

export const safety = (value) => (value > HIGHEST_SAFETY ? `over ${rounded(HIGHEST_SAFETY)}` : rounded(value));
