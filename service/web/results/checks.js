// A calculation's checks and assumptions.

import { el } from "../dom.js";
import { counted } from "../format.js";
import { checkDetail, checkTitle, plain } from "../wording.js";
import { badge, bullets, card, notice } from "./widgets.js";

const having = (status, checks) => checks.filter((check) => check.status === status);

export function checkList(checks) {
  const item = (check) =>
    el("li", {}, badge(check.status), el("span", {}, el("b", {}, `${checkTitle(check.code)}. `), checkDetail(check)));
  return el("ul", { class: "checks" }, checks.map(item));
}

/** The checks in a word. */
export function verdictOf(checks) {
  const [failed, warned] = [having("fail", checks).length, having("warning", checks).length];
  if (failed) return { status: "fail", text: `Fails ${counted(failed, "check")}` };
  return warned
    ? { status: "warning", text: `Passes, ${counted(warned, "warning")}` }
    : { status: "pass", text: "Passes" };
}

export function verdictBadge(checks) {
  const { status, text } = verdictOf(checks);
  return badge(status, text);
}

/** What failed and what warns, for the top of a result. */
export const concerns = (checks) =>
  ["fail", "warning"].map(
    (status) => having(status, checks).length > 0 && notice(status, checkList(having(status, checks))),
  );

export const checksCard = (checks) => card("Checks", checkList(checks));

export const assumptionsCard = (assumptions) =>
  card("Assumptions", el("div", { class: "columns" }, bullets([...new Set(assumptions)].map(plain))));
