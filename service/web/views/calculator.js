// A view whose result follows its form as the user types.

import { addressOf } from "../address.js";
import { el } from "../dom.js";
import { createForm } from "../forms/form.js";
import { createOutput } from "../results/output.js";
import { recordOf } from "../results/record.js";
import { notice } from "../results/widgets.js";
import { addForm } from "./shell.js";
import { currentSystem } from "../units.js";
import { listed, plain } from "../wording.js";

/**
 * `answer({request, values, signal, go})` resolves to {content, summary, producedBy}.
 * `go(values)` asks another question, as a step that the Back button undoes.
 * Besides the form's fields, the address may hold those in `lasting`, and until the form changes those in `passing`.
 */
export function calculator({ name, label, questions, examples = {}, passing = [], lasting = [], answer }) {
  const isHeld = (key) => passing.includes(key) || lasting.includes(key);

  return function create(view, onChange) {
    const groups = el("div", { class: "groups" });
    addForm(view, { label, action: "Show result" }, groups);
    const output = createOutput(view);
    let held = {};
    let unused = [];
    const form = createForm(groups, questions, () => {
      for (const key of passing) delete held[key];
      unused = [];
      output.showAfterTyping(task);
      onChange();
    });
    const values = () => ({ ...form.save(), ...held });

    async function task(signal) {
      form.fetchChoices();
      // All taken at one moment, so that a printout never pairs a result with other inputs.
      const [request, asked, inputs] = [form.request(), values(), form.inputs()];
      const address = addressOf(name, asked);
      const { content, summary, producedBy } = await answer({ request, values: asked, signal, go });
      return { content: [recordOf({ address, inputs, producedBy }), unusedNotice(unused), content], summary };
    }

    function load(given) {
      const entries = Object.entries(given).filter(([, value]) => value !== undefined);
      const texts = entries.map(([key, value]) => [key, String(value)]);
      const fields = Object.fromEntries(texts.filter(([key]) => !isHeld(key)));
      held = Object.fromEntries(texts.filter(([key]) => isHeld(key)));
      // The same question keeps what was typed in fields that are now hidden.
      if (JSON.stringify(fields) === JSON.stringify(form.save())) form.refresh();
      else form.load(fields);
      return fields;
    }

    async function go(next) {
      load(next);
      unused = [];
      history.pushState(null, "", addressOf(name, values()));
      onChange();
      await output.show(task);
      if (!view.contains(document.activeElement)) output.focus();
    }

    view.addEventListener("submit", async (event) => {
      event.preventDefault();
      const fromButton = document.activeElement === event.submitter;
      await output.show(task);
      // Enter in a field keeps the user's place; the button leads to the result, which on a phone is below.
      if (fromButton || !view.contains(document.activeElement)) output.focus();
    });
    form.load({});

    return {
      values,
      open(given) {
        unused = form.unused(load(Object.keys(given).length ? given : (examples[currentSystem()] ?? {})));
        output.show(task);
      },
    };
  };
}

const unusedNotice = (names) =>
  names.length > 0 &&
  notice("warning", `Not used, as this question has no place for it: the link’s ${plain(` ${listed.format(names)}`)}.`);
