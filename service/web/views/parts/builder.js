// Menus that build a part number. Every choice comes from /v1/families, so none is invalid.

import { ApiError } from "../../api.js";
import { fill } from "../../dom.js";
import { exact } from "../../format.js";
import { choiceField, fieldGroup, mapFields } from "../../forms/fields.js";
import { numberField } from "../../forms/number-field.js";
import { words } from "../../wording.js";

export function createBuilder(form, onChange) {
  let families = null;
  let fields = {};

  const chosenFamily = () => families?.find(({ family }) => family === fields.family.value());

  /** Draw the menus in order, each for the choices before it. A choice that is still valid is kept. */
  function draw(saved) {
    fields = {};
    const add = (spec) => {
      const field = (fields[spec.name] = (spec.choices ? choiceField : numberField)(spec));
      const text = saved[spec.name];
      field.load(spec.choices?.some(([value]) => String(value) === text) === false ? undefined : text);
      return field.value();
    };
    add(familyMenu(families));
    const family = chosenFamily();
    if (family) {
      const chosenSize = add(sizeMenu(family));
      const size = family.sizes.find((each) => each.size === chosenSize);
      Object.entries(size.options).map(optionMenu).forEach(add);
      if (size.lengths || size.min_length) add(lengthField(size, family.units.length));
    }
    fill(
      form,
      fieldGroup(
        "Or build one",
        Object.values(fields).map((field) => field.element),
      ),
    );
  }

  form.addEventListener("input", ({ target: { name } }) => {
    if (name === "family" || name === "size") {
      // Another family may be of the other series, where the same figures mean other sizes.
      const chosen = (field) => (field.offer ? String(field.value()) : field.save());
      draw(name === "family" ? { family: fields.family.save() } : mapFields(fields, chosen));
      form.elements.namedItem(name).focus();
    }
    onChange();
  });

  return {
    isReady: () => families !== null,
    offer(items) {
      families = items;
      draw({});
    },
    reset: () => chosenFamily() && draw({}),
    request() {
      const family = chosenFamily();
      if (!family) return null;
      const errors = fields.length?.faults?.() ?? [];
      if (errors.length) throw new ApiError({ detail: "The length could not be read.", errors });
      const choices = mapFields(fields, (field) => field.value());
      return choices.length === undefined ? choices : { ...choices, units: family.units.system };
    },
  };
}

function familyMenu(families) {
  const choices = families.map(({ family, title, series }) => [family, `${family} · ${title}, ${series}`]);
  return { name: "family", label: "Family", wide: true, choices: [[undefined, "Choose…"], ...choices] };
}

function sizeMenu({ sizes, units }) {
  const choices = sizes.map(({ size, shaft_diameter }) => [size, `${size} · Ø ${exact(shaft_diameter, units.length)}`]);
  return { name: "size", label: "Size", choices };
}

function optionMenu([name, values]) {
  const textOf = (value) => ({ true: "Yes", false: "No" })[value] ?? value;
  return { name, label: words(name), choices: values.map((value) => [value, textOf(value)]) };
}

/** A length is part of the number, so it is in the series' own unit, whatever the unit switch says. */
function lengthField({ lengths, min_length, max_length }, unit) {
  const spec = { name: "length", label: "Length" };
  if (lengths) return { ...spec, choices: lengths.map((length) => [length, exact(length, unit)]) };
  return { ...spec, unit, wide: true, hint: `Standard from ${exact(min_length)} to ${exact(max_length, unit)}.` };
}
