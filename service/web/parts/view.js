// Parts: look up a number, or build one.

import { generateNumber, getPart, listCompatible, listFamilies, parseNumber } from "../api.js";
import { fill } from "../dom.js";
import { fieldGroup, textField } from "../fields.js";
import { createOutput } from "../output.js";
import { currentSystem } from "../units.js";
import { notice } from "../widgets.js";
import { createBuilder } from "./builder.js";
import { partCards, verdictCard } from "./result.js";

const INVITATION = "Type a part number, or choose a family to build one.";

export function createPartsView(view, onChange) {
  const output = createOutput(view);
  const lookup = view.querySelector(".lookup");
  const hint = "As it is written on a drawing, a quote or an order.";
  const text = textField({ name: "text", label: "Part number", hint, wide: true });
  const builder = createBuilder(view.querySelector(".builder"), () => {
    // The number in the box is no longer the one that the menus describe.
    setText("");
    output.showAfterTyping(answer);
  });
  fill(lookup, fieldGroup("Look up", text.element));

  function setText(number) {
    text.load(number);
    onChange();
  }

  async function verdictOfInput(signal) {
    const choices = builder.request();
    if (!choices) return text.value() && parseNumber(text.value(), signal);
    const verdict = await generateNumber(choices, signal);
    signal.throwIfAborted();
    setText(verdict.part_number);
    return verdict;
  }

  async function answer(signal) {
    if (!builder.isReady()) builder.offer((await listFamilies(signal)).items);
    const verdict = await verdictOfInput(signal);
    if (!verdict) return { content: notice("empty", INVITATION), summary: "" };

    const number = verdict.part_number;
    const summary = `${number ?? text.value()}: ${verdict.status}`;
    if (!number) return { content: verdictCard(verdict, text.value()), summary };
    const [part, fits] = await Promise.all([getPart(number, currentSystem(), signal), listCompatible(number, signal)]);
    return { content: [verdictCard(verdict, number), partCards(part, fits.items)], summary };
  }

  lookup.addEventListener("input", () => {
    builder.reset();
    output.showAfterTyping(answer);
    onChange();
  });
  view.addEventListener("submit", (event) => {
    event.preventDefault();
    output.show(answer);
  });

  return {
    values: () => ({ text: text.save() }),
    open({ text: number = "" }) {
      if (number !== text.save()) builder.reset();
      text.load(number);
      output.show(answer);
    },
  };
}
