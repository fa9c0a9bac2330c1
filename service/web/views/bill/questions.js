// How a bill is to be read, where the service's own guess will not do. Names are the API's own.

import { choice, flag } from "../../forms/questions.js";

const text = (name, label) => ({ name, label, text: true, placeholder: "automatic" });

export const QUESTIONS = [
  {
    title: "Where to read",
    hint: "Name a column by its heading or its letter, and a sheet by its name or its number.",
    specs: [
      text("part_number_column", "Part number column"),
      text("quantity_column", "Quantity column"),
      { ...text("sheet", "Sheet"), when: (valueOf) => !valueOf("all_sheets") },
    ],
  },
  {
    title: "Sheets, levels and lengths",
    hint: "Type “none” for a column that is not to be read so.",
    folded: true,
    specs: [
      flag("all_sheets", "Sheets to read", "One", "All"),
      text("unit_column", "Unit column"),
      text("level_column", "Level column"),
      choice("quantities", "Quantities are", [
        [undefined, "Automatic"],
        ["per_parent", "For one parent"],
        ["total", "Totals"],
      ]),
      text("length_column", "Length column"),
      choice("length_unit", "Lengths are in", [
        [undefined, "Automatic"],
        ["mm", "Millimetres"],
        ["inch", "Inches"],
      ]),
    ],
  },
];

const SPECS = QUESTIONS.flatMap(({ specs }) => specs);

/** A sentence about a bill, with each `option` or `option=value` as the form calls it. The caller's own text stays. */
export const plainOptions = (sentence) =>
  sentence.replace(/`(\w+)(?:=(\w+))?`/g, (text, name, value) => {
    const spec = SPECS.find((each) => each.name === name);
    const chosen = spec?.choices?.find(([each]) => String(each) === value)?.[1] ?? value;
    return spec ? `“${[spec.label, chosen].filter(Boolean).join(": ")}”` : text;
  });
