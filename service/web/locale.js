// How the reader writes numbers, as far as the browser's languages tell.

function decimalMarkOf(language) {
  try {
    return new Intl.NumberFormat(language).format(1.5).includes(",") ? "," : ".";
  } catch {
    return null; // Some systems report a tag that is not one, such as en-US@posix.
  }
}

const marks = new Set([undefined, ...navigator.languages].map(decimalMarkOf).filter(Boolean));

/** "." or ","; null for a reader whose languages differ in it. */
export const DECIMAL_MARK = marks.size === 1 ? [...marks][0] : null;
