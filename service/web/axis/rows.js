// A list of masses or forces that the user adds to and removes from.

import { el, fill } from "../dom.js";
import { mapFields, numberField } from "../fields.js";

/** It is used like a field, but saves and loads many values at once: {"masses.0.x": "20", …}. */
export function createRows({ name, noun, specs }, onChange) {
  const list = el("div", { class: "rows" });
  const addButton = button(`Add a ${noun.toLowerCase()}`, add);
  const pathOf = (index, spec) => `${name}.${index}.${spec.name}`;
  let rows = [];
  // An error about the list as a whole goes beside this button.
  addButton.name = name;

  const savedRows = () => rows.map((row) => mapFields(row, (field) => field.save()));

  function draw(saved) {
    rows = saved.map((texts, index) => Object.fromEntries(specs.map((spec) => entry(spec, index, texts[spec.name]))));
    fill(list, rows.map(drawRow));
  }

  function entry(spec, index, text) {
    const fullLabel = `${noun} ${index + 1}${spec.label === noun ? "" : ` ${spec.label}`}`;
    const field = numberField({ ...spec, name: pathOf(index, spec), fullLabel });
    field.load(text);
    return [spec.name, field];
  }

  function drawRow(row, index) {
    const remover = button("Remove", () => remove(index));
    remover.ariaLabel = `Remove ${noun.toLowerCase()} ${index + 1}`;
    const elements = Object.values(row).map((field) => field.element);
    return el("div", { class: `row ${name}` }, elements, remover);
  }

  function add() {
    draw([...savedRows(), {}]);
    list.lastChild.querySelector("input").focus();
    onChange();
  }

  function remove(index) {
    draw(savedRows().filter((_, other) => other !== index));
    addButton.focus();
    onChange();
  }

  return {
    element: el(
      "div",
      { class: "wide list" },
      list,
      el("div", { class: "field" }, addButton, el("p", { class: "field-error" })),
    ),
    value: () => (rows.length ? rows.map((row) => mapFields(row, (field) => field.value())) : undefined),
    save() {
      const entries = (texts, index) => specs.map((spec) => [pathOf(index, spec), texts[spec.name]]);
      return Object.fromEntries(savedRows().flatMap(entries));
    },
    load(values) {
      const paths = Object.keys(values).filter((path) => path.startsWith(`${name}.`));
      const indexes = [...new Set(paths.map((path) => path.split(".")[1]))];
      draw(indexes.map((index) => Object.fromEntries(specs.map((spec) => [spec.name, values[pathOf(index, spec)]]))));
    },
  };
}

const button = (label, onclick) => el("button", { type: "button", class: "link", onclick }, label);
