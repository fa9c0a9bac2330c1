// The axis form: from its fields to a request, and to and from the address.

import { el, fill } from "../dom.js";
import { choiceField, fieldGroup, mapFields, numberField } from "../fields.js";
import { currentSystem } from "../units.js";
import { CARRIAGE, CONDITIONS, FORCES, MASSES, MOTION, ONLY_ON_END_SUPPORTS, REQUIREMENTS } from "./questions.js";
import { createRows } from "./rows.js";

const ORIGIN = "Include the carriage. From the bushings’ centre: x along the travel, y across, z toward the table.";

export function createAxisForm(container, onChange) {
  const fields = {};
  const masses = createRows(MASSES, onChange);
  const forces = createRows(FORCES, onChange);

  function create(spec) {
    fields[spec.name] = (spec.choices ? choiceField : numberField)(spec);
    return fields[spec.name].element;
  }

  const applies = (name) => fields.support.value() !== "continuous" || !ONLY_ON_END_SUPPORTS.includes(name);

  function showWhatApplies() {
    for (const [name, field] of Object.entries(fields)) field.element.hidden = !applies(name);
  }

  const more = el("details", {}, el("summary", {}, "More conditions"));
  fill(
    container,
    fieldGroup("Motion", MOTION.map(create)),
    fieldGroup("Carriage", CARRIAGE.map(create)),
    fieldGroup("Loads", el("p", { class: "hint wide" }, ORIGIN), masses.element, forces.element),
    fieldGroup("Requirements", REQUIREMENTS.map(create)),
    more,
  );
  more.append(el("div", { class: "fields" }, CONDITIONS.map(create)));
  container.addEventListener("input", () => {
    showWhatApplies();
    onChange();
  });

  return {
    save: () => ({ ...mapFields(fields, (field) => field.save()), ...masses.save(), ...forces.save() }),
    load(values) {
      for (const [name, field] of Object.entries(fields)) field.load(values[name]);
      masses.load(values);
      forces.load(values);
      showWhatApplies();
      // A condition that shapes the result is not left out of sight.
      more.open ||= CONDITIONS.some(({ name }) => values[name]);
    },
    request() {
      const body = { units: currentSystem(), masses: masses.value(), forces: forces.value() };
      for (const [path, field] of Object.entries(fields)) {
        if (!applies(path) || field.value() === undefined) continue;
        const [name, member] = path.split(".");
        body[name] = member ? { ...body[name], [member]: field.value() } : field.value();
      }
      return body;
    },
  };
}
