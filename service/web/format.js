// Numbers and the API's codes, as people read them. The decimal mark is a point, as in the API's sentences.

const formatter = (digits) => new Intl.NumberFormat("en-US", { maximumSignificantDigits: digits }).format;
const withUnit = (format) => (value, unit) =>
  value === undefined ? "–" : [format(value), unit].filter(Boolean).join("\u00a0");

/** A calculated result, to four digits. */
export const rounded = withUnit(formatter(4));

/** A count, a catalog value or a size to order, with every digit that the API gave. */
export const exact = withUnit(formatter(15));

export const counted = (count, noun) => `${exact(count)} ${noun}${count === 1 ? "" : "s"}`;

/** `static_safety` becomes `Static safety`. */
export const words = (code) => code[0].toUpperCase() + code.slice(1).replaceAll("_", " ");
