// A list of masses, forces or the like that the user adds to and removes from.

import { el, fill } from "../dom.js";
import { mapFields, textField } from "./fields.js";
import { numberField } from "./number-field.js";

/** It is used like a field, but saves and loads many values at once: {"masses.0.x": "20", …}. */
export function createRows({ name, noun, columns, hint }, onChange) {
  const list = el("div", { class: "rows" });
  const addButton = button(`Add a ${noun.toLowerCase()}`, add);
  const pathOf = (index, column) => `${name}.${index}.${column.name}`;
  let rows = [];
  // An error about the list as a whole goes beside this button.
  addButton.name = name;

  const savedRows = () => rows.map((row) => mapFields(row, (field) => field.save()));

  function draw(saved) {
    rows = saved.map((texts, index) => Object.fromEntries(columns.map((each) => entry(each, index, texts[each.name]))));
    fill(list, rows.map(drawRow));
  }

  function entry(column, index, text) {
    const fullLabel = `${noun} ${index + 1}${column.label === noun ? "" : ` ${column.label}`}`;
    // The first label numbers the row, as the result does.
    const label = column === columns[0] ? fullLabel : column.label;
    const field = (column.text ? textField : numberField)({ ...column, name: pathOf(index, column), label, fullLabel });
    field.load(text);
    return [column.name, field];
  }

  function drawRow(row, index) {
    const remover = button("Remove", () => remove(index));
    remover.ariaLabel = `Remove ${noun.toLowerCase()} ${index + 1}`;
    const elements = Object.values(row).map((field) => field.element);
    return el("div", { class: `row of-${columns.length}` }, elements, remover);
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

  function describe(row, index) {
    const given = columns.filter((column) => row[column.name].shown());
    const said = given.map(({ name, label, text }) =>
      `${text || label === noun ? "" : label} ${row[name].shown()}`.trim(),
    );
    return [`${noun} ${index + 1}`, said.join(", ") || "at the origin"];
  }

  return {
    element: el(
      "div",
      { class: "wide list" },
      hint && el("p", { class: "hint" }, hint),
      list,
      el("div", { class: "field" }, addButton, el("p", { class: "field-error" })),
    ),
    value: () => (rows.length ? rows.map((row) => mapFields(row, (field) => field.value())) : undefined),
    faults: () => rows.flatMap(Object.values).flatMap((field) => field.faults?.() ?? []),
    shown: () => rows.map(describe),
    refresh: () => draw(savedRows()),
    save() {
      const entries = (texts, index) => {
        const given = columns.filter((column) => texts[column.name] !== "");
        // A point at the origin has nothing typed, and must still be in the link.
        if (!given.length && columns.some((column) => column.name === "x")) return [[`${name}.${index}.x`, "0"]];
        return given.map((column) => [pathOf(index, column), texts[column.name]]);
      };
      return Object.fromEntries(savedRows().flatMap(entries));
    },
    owns: (path) => columns.some((column) => path === pathOf(path.split(".")[1], column)),
    load(values) {
      const paths = Object.keys(values).filter((path) => path.startsWith(`${name}.`));
      const indexes = [...new Set(paths.map((path) => path.split(".")[1]))];
      draw(indexes.map((index) => Object.fromEntries(columns.map((each) => [each.name, values[pathOf(index, each)]]))));
    },
  };
}

const button = (label, onclick) => el("button", { type: "button", class: "link", onclick }, label);
