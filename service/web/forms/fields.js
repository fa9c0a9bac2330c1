// Form fields. Each has an `element`, `value()` for a request, `shown()` for the printed record, and `save()` and
// `load(text)` for the address. A spec is {name, label, hint}, with `fullLabel` where the label would be ambiguous.

import { el, fill } from "../dom.js";

let fieldCount = 0;

/** `suggest` resolves to a list of [value, text]. It is asked once the field is used. */
export function textField(spec) {
  const input = textInput(spec);
  const element = layOut(spec, input);
  if (spec.suggest) {
    const list = element.appendChild(el("datalist", { id: `${input.id}-list` }));
    const offer = (items) => list.replaceChildren(...items.map(([value, text]) => new Option(text, value)));
    input.setAttribute("list", list.id);
    // The field works without suggestions, and the result reports an outage.
    input.addEventListener("focus", () => list.firstChild ?? spec.suggest().then(offer, () => {}));
  }
  return {
    element,
    value: () => input.value.trim() || undefined,
    shown: () => input.value.trim(),
    save: () => input.value,
    load: (text = "") => (input.value = text),
  };
}

/** `choices` is a list of [value, text]. A choice whose value is undefined leaves the default to the API. */
export function choiceField(spec) {
  const select = el("select", {});
  const keyOf = ([value]) => String(value ?? "");
  let choices = spec.choices;

  function load(text) {
    fill(
      select,
      choices.map((choice) => new Option(choice[1], keyOf(choice))),
    );
    if (!text) return;
    // A link's unknown choice is kept for the API to refuse: another in its place would change the question.
    if (!choices.some((choice) => keyOf(choice) === text)) select.add(new Option(text, text));
    select.value = text;
  }

  load();
  return {
    element: layOut(spec, select),
    value: () => (choices.find((choice) => keyOf(choice) === select.value) ?? [select.value])[0],
    shown: () => select.selectedOptions[0].text,
    save: () => (select.selectedIndex === 0 ? "" : select.value),
    load,
    offer(more) {
      if (choices !== spec.choices) return;
      choices = [...spec.choices, ...more];
      load(select.value);
    },
  };
}

/** A choice whose few options are all in sight. `options` is a list of [value, text, picture]. */
export function optionField({ name, label, options, look = "switch" }) {
  const option = ([value, text, picture]) =>
    el("label", {}, el("input", { type: "radio", name, value }), picture?.(), el("span", {}, text));
  const group = el("div", { class: look, role: "radiogroup", "aria-label": label }, options.map(option));
  const radios = [...group.querySelectorAll("input")];
  let unknown = "";
  const chosen = () => options[radios.findIndex((radio) => radio.checked)] ?? [unknown, unknown];
  return {
    element: el("div", { class: "field wide" }, group, el("p", { class: "field-error" })),
    value: () => chosen()[0],
    shown: () => chosen()[1],
    save: () => String(chosen()[0]),
    load(text) {
      unknown = text || String(options[0][0]);
      for (const radio of radios) radio.checked = radio.value === unknown;
    },
  };
}

/** Apply `read` to each of {name: field}. */
export const mapFields = (fields, read) =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, read(field)]));

export const fieldGroup = (title, ...content) =>
  el("fieldset", {}, el("legend", {}, title), el("div", { class: "fields" }, content));

export const textInput = ({ placeholder }) =>
  el("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", placeholder });

/** A control with its label, its hint and the place for its error. */
export function layOut({ name, label, fullLabel, hint, wide, tiedTo }, control, { unit, remark } = {}) {
  const id = `field-${++fieldCount}`;
  Object.assign(control, { id, name, ariaLabel: fullLabel ?? null });
  if (tiedTo) control.dataset.tiedTo = tiedTo.join(" ");
  const notes = [hint && el("p", { class: "hint" }, hint), el("p", { class: "field-error" }), remark];
  const described = [unit, ...notes].filter(Boolean);
  described.forEach((note, index) => (note.id = `${id}-${index}`));
  control.setAttribute("aria-describedby", described.map((note) => note.id).join(" "));
  return el(
    "div",
    { class: wide ? "field wide" : "field" },
    el("label", { for: id }, label),
    el("div", { class: "control" }, control, unit),
    notes,
  );
}
