// Browse the catalog.

import { addressOf } from "../../address.js";
import { exportParts, searchParts } from "../../api.js";
import { calculator } from "../calculator.js";
import { el } from "../../dom.js";
import { counted } from "../../format.js";
import { downloads } from "../../results/download.js";
import { pager } from "../../results/table.js";
import { card, notice } from "../../results/widgets.js";
import { QUESTIONS } from "./questions.js";
import { partTable } from "./table.js";

const PAGE_SIZE = 50;

async function answer({ request, values, signal, go }) {
  const { sort, offset = 0 } = values;
  const filters = { ...request, ...(sort && { sort }) };
  const page = await searchParts({ ...filters, offset, limit: PAGE_SIZE }, signal);
  const summary = counted(page.total, "part");
  if (!page.total) return { content: nothingFound(request.q), summary };

  const sortBy = (next) => go({ ...values, sort: next, offset: undefined });
  const turnTo = (first) => go({ ...values, offset: first || undefined });
  const content = card(
    summary,
    el(
      "div",
      { class: "toolbar" },
      downloads(["xlsx", "csv"], (format) => exportParts(filters, format)),
      pager({ start: Number(offset), size: PAGE_SIZE, total: page.total }, turnTo),
    ),
    partTable(page, { sort, sortBy }),
  );
  return { content, summary };
}

const nothingFound = (text) =>
  notice(
    "empty",
    el("p", {}, "No part of the catalog matches."),
    text && el("a", { href: addressOf("parts", { text }) }, `Look up “${text}” as a number, perhaps another maker’s`),
  );

export const CATALOG = {
  name: "catalog",
  title: "Catalog",
  intro: "Every bushing, unit, shaft, support and rail. Choose a heading to sort by it.",
  create: calculator({
    name: "catalog",
    label: "Filters",
    questions: QUESTIONS,
    passing: ["offset"],
    lasting: ["sort"],
    answer,
  }),
};
