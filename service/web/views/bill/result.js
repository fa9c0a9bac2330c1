// The verdicts on a bill.

import { counted, exact, rounded } from "../../format.js";
import { checkList } from "../../results/checks.js";
import { badge, bullets, card, facts, headline } from "../../results/widgets.js";
import { words } from "../../wording.js";
import { lineBrowser, needsAttention, STATUSES } from "./lines.js";
import { plainOptions } from "./questions.js";

export function billResult(fileName, { lines, summary, checks, assumptions, units }, downloads) {
  const flagged = lines.filter(needsAttention).length;
  const unweighed = summary.lines_without_mass > 0 && `leaves out ${counted(summary.lines_without_mass, "line")}`;
  return [
    headline(
      fileName,
      flagged > 0 && badge("warning", `${exact(flagged)} of ${counted(summary.lines, "line")} to look at`),
      facts([
        ...STATUSES.map((status) => [words(status), exact(summary[status])]),
        ["Total mass", rounded(summary.total_mass, units.mass), unweighed],
      ]),
      checks.length > 0 && checkList(checks),
      downloads,
    ),
    card("How the bill was read", bullets(assumptions.map(plainOptions))),
    card("Lines", lineBrowser(lines, units)),
  ];
}
