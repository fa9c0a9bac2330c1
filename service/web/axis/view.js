// Size an axis.

import { designAxis } from "../api.js";
import { createOutput } from "../output.js";
import { createAxisForm } from "./form.js";
import { EXAMPLE } from "./questions.js";
import { axisResult, axisSummary } from "./result.js";

export function createAxisView(view, onChange) {
  const output = createOutput(view);
  const form = createAxisForm(view.querySelector(".groups"), () => {
    output.showAfterTyping(calculate);
    onChange();
  });

  async function calculate(signal) {
    const request = form.request();
    const answer = await designAxis(request, signal);
    return { content: axisResult(answer, request), summary: axisSummary(answer) };
  }

  view.addEventListener("submit", async (event) => {
    event.preventDefault();
    const fromButton = document.activeElement === event.submitter;
    await output.show(calculate);
    // Enter in a field keeps the user's place; the button leads to the result, which on a phone is below.
    if (fromButton || !view.contains(document.activeElement)) output.focus();
  });
  form.load(EXAMPLE);

  return {
    values: form.save,
    open(values) {
      form.load(Object.keys(values).length ? values : EXAMPLE);
      output.show(calculate);
    },
  };
}
