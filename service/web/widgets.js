// The pieces that results are made of.

import { addressOf } from "./address.js";
import { el } from "./dom.js";
import { words } from "./format.js";

const TONES = {
  pass: "pass",
  orderable: "pass",
  warning: "warning",
  estimate: "warning",
  incomplete: "warning",
  quotation: "warning",
  fail: "fail",
  invalid: "fail",
};

export const badge = (status, text = words(status)) => el("span", { class: `badge ${TONES[status] ?? ""}` }, text);
export const notice = (tone, ...content) => el("div", { class: `notice ${tone}` }, content);
export const card = (title, ...content) => el("section", { class: "card" }, el("h2", {}, title), content);
export const muted = (...content) => el("p", { class: "muted" }, content);
export const bullets = (items) =>
  el(
    "ul",
    { class: "bullets" },
    items.map((item) => el("li", {}, item)),
  );
export const partLink = (number) => el("a", { class: "number", href: addressOf("parts", { text: number }) }, number);

export function suggestionLinks(numbers) {
  const links = numbers.map((number, index) => [index > 0 && ", ", partLink(number)]);
  return numbers.length > 0 && el("p", {}, "Did you mean ", links, "?");
}

/** Labelled figures, from [label, value, remark] rows. Absent rows are left out. */
export function facts(rows) {
  const fact = ([label, value, remark]) =>
    el("div", {}, el("dt", {}, label), el("dd", {}, value, remark && el("small", {}, remark)));
  return el("dl", { class: "facts" }, rows.filter(Boolean).map(fact));
}

/** A column is {title, cell(row), numeric}. On a phone, a `stacked` table shows each row as a block. */
export function table(label, columns, rows, { stacked = false } = {}) {
  const align = (column) => column.numeric && "numeric";
  const heading = (column) => el("th", { scope: "col", class: align(column) }, column.title);
  const cell = (column, row) => el("td", { class: align(column), "data-title": column.title }, column.cell(row));
  return el(
    "table",
    { "aria-label": label, class: stacked && "stacked" },
    el("thead", {}, el("tr", {}, columns.map(heading))),
    el(
      "tbody",
      {},
      rows.map((row) =>
        el(
          "tr",
          {},
          columns.map((column) => cell(column, row)),
        ),
      ),
    ),
  );
}

export function checkList(checks) {
  const item = ({ code, status, detail }) =>
    el("li", {}, badge(status), el("span", {}, el("b", {}, `${words(code)}. `), detail));
  return el("ul", { class: "checks" }, checks.map(item));
}
