// Reads a typed number, whichever way its writer marks decimals and thousands. It never guesses between the two.

const DECIMAL = /^(\d+[.,]?\d*|[.,]\d+)(e[+-]?\d+)?$/i;
// 1.200 and 1,200 are each 1200 in one country and 1.2 in another.
const EITHER = /^[1-9]\d{0,2}([.,])\d{3}$/;
const GROUPED = /^([1-9]\d{0,2}([.,\s'’])\d{3}(?:\2\d{3})*)(?:(?!\2)[.,](\d+))?$/;
const FRACTION = /^(?:(\d+)[ -])?(\d+)\/([1-9]\d*)$/;

/**
 * Gives {value}, with a `remark` where the text might have been meant otherwise; {readings} where it has two
 * and `decimalMark` does not settle which; or {} for what is no number.
 */
export function readNumber(text, decimalMark) {
  const [, sign, digits] = text.match(/^([-−+]?)(.*)$/s);
  const withSign = (value) => (sign && sign !== "+" ? -value : value);
  const value = withSign(magnitudeOf(digits));
  // Within range after any conversion, since JSON would turn an infinity into null, which means absent.
  if (!(Math.abs(value) < 1e290)) return {};

  const [, mark] = digits.match(EITHER) ?? [];
  if (!mark) return { value, remark: Number.isNaN(Number(digits)) && `Read as ${value}.` };
  const thousands = withSign(Number(digits.replace(mark, "")));
  if (mark === decimalMark) return { value, remark: `Read as ${value}, not ${thousands}.` };
  return { readings: [thousands, value] };
}

function magnitudeOf(digits) {
  if (DECIMAL.test(digits)) return Number(digits.replace(",", "."));
  const [, whole, , decimals = "0"] = digits.match(GROUPED) ?? [];
  if (whole) return Number(`${whole.replace(/\D/g, "")}.${decimals}`);
  const [, units = 0, above, below] = digits.match(FRACTION) ?? [];
  return Number(units) + above / below;
}
