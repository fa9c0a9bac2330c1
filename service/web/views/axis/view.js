// Size an axis, or check one.

import { calculate } from "../../api.js";
import { calculator } from "../calculator.js";
import { invitation, notice } from "../../results/widgets.js";
import { createMemory } from "../../viewer/viewer.js";
import { plain } from "../../wording.js";
import { EXAMPLES, QUESTIONS } from "./questions.js";
import { axisResult, axisSummary } from "./result.js";

const viewerMemory = createMemory();

async function answer({ request, values, signal, go }) {
  if (values.task === "check") return invitation("Name the bushing or unit that you have, or mean to use.");
  const ranking = await calculate("axis", request, signal);
  const other = [...ranking.candidates, ...ranking.rejected].slice(1).find(({ unit }) => unit === values.design);
  const { shown = ranking, asked = request, refusal } = other ? await open(other, request, signal) : {};
  return {
    content: [refusal, axisResult({ ranking, shown, asked }, { request, values, go, signal, viewerMemory })],
    summary: axisSummary(ranking, shown, request),
    producedBy: shown.produced_by,
  };
}

/** Only an answer's own design has its loads, curve and placements, so another is asked for by name. */
async function open({ unit, shaft, span }, request, signal) {
  // The user's own shaft and span stand. A size that is too long for them is ranked on the span that it would need.
  const asked = { ...(!request.shaft && { shaft, span }), ...request, families: undefined, part_number: unit };
  try {
    return { asked, shown: await calculate("axis", asked, signal) };
  } catch (error) {
    if (error.code !== "contradiction") throw error;
    return { refusal: notice("warning", `${unit} cannot be opened. ${plain(error.errors[0].detail)}`) };
  }
}

export const AXIS = {
  name: "axis",
  title: "Size or check an axis",
  intro: "Two shafts and a carriage on NB TOPBALL bushings. The result follows as you type.",
  create: calculator({
    name: "axis",
    label: "The axis",
    questions: QUESTIONS,
    examples: EXAMPLES,
    passing: ["design"],
    answer,
  }),
};
