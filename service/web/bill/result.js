// The verdicts on a bill.

import { el } from "../dom.js";
import { counted, exact, rounded, words } from "../format.js";
import { badge, bullets, card, checkList, facts } from "../widgets.js";
import { lineBrowser, needsAttention, STATUSES } from "./lines.js";

export function billResult(fileName, { lines, summary, checks, assumptions, units }, downloads) {
  const flagged = lines.filter(needsAttention).length;
  const unweighed = summary.lines_without_mass > 0 && `leaves out ${counted(summary.lines_without_mass, "line")}`;
  return [
    el(
      "section",
      { class: "card headline" },
      el(
        "div",
        { class: "title" },
        el("h2", {}, fileName),
        flagged > 0 && badge("warning", `${exact(flagged)} of ${counted(summary.lines, "line")} to look at`),
      ),
      facts([
        ...STATUSES.map((status) => [words(status), exact(summary[status])]),
        ["Total mass", rounded(summary.total_mass, units.mass), unweighed],
      ]),
      checks.length > 0 && checkList(checks),
      el("div", { class: "actions" }, downloads),
    ),
    card("How the file was read", bullets(assumptions)),
    card("Lines", lineBrowser(lines, units)),
  ];
}
