// A bill's lines, filtered and a page at a time: there may be 50,000.

import { el, fill } from "../dom.js";
import { choiceField } from "../fields.js";
import { exact, rounded, words } from "../format.js";
import { badge, partLink, suggestionLinks, table } from "../widgets.js";

const PAGE_SIZE = 100;

export const STATUSES = ["orderable", "incomplete", "quotation", "invalid", "unknown"];

// The status is the part number's alone: an orderable line may still have an unreadable quantity.
export const needsAttention = (line) => line.status !== "orderable" || line.problems.length > 0;

const FILTERS = [
  [() => true, "All lines"],
  [needsAttention, "Lines to look at"],
  ...STATUSES.map((status) => [(line) => line.status === status, words(status)]),
];

export function lineBrowser(lines, units) {
  const filter = choiceField({ name: "show", label: "Show", choices: FILTERS.map(([, text], index) => [index, text]) });
  const previous = el("button", { type: "button", onclick: () => turnTo(start - PAGE_SIZE) }, "Previous");
  const next = el("button", { type: "button", onclick: () => turnTo(start + PAGE_SIZE) }, "Next");
  const range = el("span", { class: "muted", "aria-live": "polite" });
  const page = el("div", {});
  let shown = lines;
  let start = 0;

  function turnTo(first) {
    if (first < 0 || (first > 0 && first >= shown.length)) return;
    start = first;
    const end = Math.min(start + PAGE_SIZE, shown.length);
    range.textContent = end ? `${exact(start + 1)}–${exact(end)} of ${exact(shown.length)}` : "No such lines";
    previous.ariaDisabled = String(start === 0);
    next.ariaDisabled = String(end === shown.length);
    previous.hidden = next.hidden = shown.length <= PAGE_SIZE;
    fill(page, end > 0 && table("Lines", columns(units), shown.slice(start, end), { stacked: true }));
  }

  filter.element.addEventListener("input", () => {
    const [matches] = FILTERS[filter.value()];
    shown = lines.filter(matches);
    turnTo(0);
  });
  turnTo(0);
  const pager = el("div", { class: "actions" }, range, previous, next);
  return [el("div", { class: "toolbar" }, filter.element, pager), page];
}

const columns = (units) => [
  { title: "Row", cell: (line) => String(line.row), numeric: true },
  { title: "As written", cell: (line) => [line.text, line.reference && el("small", {}, line.reference)] },
  { title: "Verdict", cell: (line) => badge(line.status) },
  { title: "Part number", cell: (line) => line.part_number && partLink(line.part_number) },
  { title: "Quantity", cell: (line) => exact(line.quantity), numeric: true },
  { title: "Mass", cell: (line) => [rounded(line.mass, units.mass), massOrigin(line)], numeric: true },
  { title: "Problems", cell: (line) => [line.problems.map(problem), suggestionLinks(line.suggestions)] },
];

const massOrigin = ({ mass_origin }) => mass_origin && el("small", {}, mass_origin);
const problem = ({ detail }) => el("p", {}, detail);
