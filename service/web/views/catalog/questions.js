// The catalog's filters. Names are the API's own.

import { choice, familyChoice, force, length } from "../../forms/questions.js";
import { words } from "../../wording.js";

const ANY = { placeholder: "any" };
const among = (name, label, values) =>
  choice(name, label, [[undefined, "Any"], ...values.map((value) => [value, words(value)])]);
const either = (name, label, no, yes) =>
  choice(name, label, [
    [undefined, "Any"],
    [false, no],
    [true, yes],
  ]);

const FILTERS = [
  { name: "q", label: "Search", text: true, wide: true, placeholder: "a number, or words such as pillow block" },
  familyChoice("family", "Family", "Any"),
  among("kind", "Kind", ["bushing", "unit", "shaft", "support", "rail", "assembly"]),
  among("series", "Series", ["metric", "inch"]),
  length("min_shaft_diameter", "Shaft, at least", ANY),
  length("max_shaft_diameter", "Shaft, at most", ANY),
];

const MORE = [
  either("open", "Type", "Closed", "Open"),
  either("adjustable", "Adjustable", "No", "Yes"),
  force("min_dynamic_load_rating", "Dynamic rating, at least", ANY),
  force("max_dynamic_load_rating", "Dynamic rating, at most", ANY),
  force("min_static_load_rating", "Static rating, at least", ANY),
  force("max_static_load_rating", "Static rating, at most", ANY),
  among("material", "Material", ["bearing_steel", "stainless", "aluminum", "cast_iron"]),
];

export const QUESTIONS = [
  { title: "Filters", specs: FILTERS },
  { title: "More filters", folded: true, specs: MORE },
];
