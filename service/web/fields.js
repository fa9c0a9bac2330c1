// Form fields. Each has an `element`, `value()` for a request, and `save()` and `load(text)` for the address.
// A spec is {name, label, hint}, with `fullLabel` where the label alone would be ambiguous.

import { el } from "./dom.js";
import { convert, currentSystem, SYSTEMS, unitOf } from "./units.js";

const DECIMAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const OTHER_SYSTEM = new RegExp(`^(.*)_(${SYSTEMS.join("|")})$`);
const SHOWN_DIGITS = 5;

let fieldCount = 0;

export function textField(spec) {
  const input = textInput(spec);
  return {
    element: layOut(spec, input),
    value: () => input.value.trim() || undefined,
    save: () => input.value,
    load: (text = "") => (input.value = text),
  };
}

/** `choices` is a list of [value, text]. A choice whose value is undefined leaves the default to the API. */
export function choiceField(spec) {
  const choices = new Map(spec.choices.map(([value, text]) => [String(value ?? ""), { value, text }]));
  const options = () => [...choices].map(([key, { text }]) => new Option(text, key));
  const select = el("select", {}, options());
  return {
    element: layOut(spec, select),
    value: () => (choices.has(select.value) ? choices.get(select.value).value : select.value),
    save: () => select.value,
    load(text) {
      select.replaceChildren(...options());
      if (!text) return;
      // A link's unknown choice is kept for the API to refuse: another in its place would change the question.
      if (!choices.has(text)) select.add(new Option(text, text));
      select.value = text;
    },
  };
}

/**
 * A number in a fixed `unit`, or of a `quantity` that follows the unit switch.
 * It remembers what was typed and in which system, and always converts from that, so switching never drifts.
 * In the address, a number typed in the other system says so: 500_metric.
 */
export function numberField(spec) {
  const input = textInput(spec);
  const unit = el("span", { class: "unit" }, spec.unit);
  let typed = { text: "", system: currentSystem() };
  input.addEventListener("input", () => (typed = { text: input.value.trim(), system: currentSystem() }));
  // A phone's decimal keypad may have no minus sign.
  if (!spec.signed) input.inputMode = "decimal";

  const isConverted = () => spec.quantity && typed.system !== currentSystem() && isNumber(typed.text);

  function value() {
    // Text such as 1,500 is not guessed at: it goes as it is, and the API refuses it.
    if (!isNumber(typed.text)) return typed.text || undefined;
    return isConverted() ? convert(Number(typed.text), spec.quantity, typed.system) : Number(typed.text);
  }

  return {
    element: layOut(spec, input, unit),
    value,
    save: () => (isConverted() ? `${typed.text}_${typed.system}` : typed.text),
    load(saved = "") {
      const [, text, system] = saved.match(OTHER_SYSTEM) ?? [null, saved, currentSystem()];
      typed = { text, system };
      input.value = isConverted() ? Number(value().toPrecision(SHOWN_DIGITS)) : text;
      if (spec.quantity) unit.textContent = unitOf(spec.quantity);
    },
  };
}

/** Apply `read` to each of {name: field}. */
export const mapFields = (fields, read) =>
  Object.fromEntries(Object.entries(fields).map(([name, field]) => [name, read(field)]));

export const fieldGroup = (title, ...content) =>
  el("fieldset", {}, el("legend", {}, title), el("div", { class: "fields" }, content));

// Within range after any conversion, since JSON would turn an infinity into null, which means absent.
const isNumber = (text) => DECIMAL.test(text) && Math.abs(Number(text)) < 1e300;

const textInput = ({ placeholder }) =>
  el("input", { type: "text", autocomplete: "off", autocapitalize: "off", spellcheck: "false", placeholder });

function layOut({ name, label, fullLabel, hint, wide }, control, unit) {
  const id = `field-${++fieldCount}`;
  Object.assign(control, { id, name, ariaLabel: fullLabel ?? null });
  if (unit) unit.id = `${id}-unit`;
  const notes = [
    hint && el("p", { class: "hint", id: `${id}-hint` }, hint),
    el("p", { class: "field-error", id: `${id}-error` }),
  ];
  control.setAttribute(
    "aria-describedby",
    [unit, ...notes]
      .filter(Boolean)
      .map((note) => note.id)
      .join(" "),
  );
  return el(
    "div",
    { class: wide ? "field wide" : "field" },
    el("label", { for: id }, label),
    el("div", { class: "control" }, control, unit),
    notes,
  );
}
