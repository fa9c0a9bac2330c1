// A field for a number, in a fixed `unit` or of a `quantity` that follows the unit switch.

import { el, fill } from "../dom.js";
import { DECIMAL_MARK } from "../locale.js";
import { convert, currentSystem, SYSTEMS, unitOf } from "../units.js";
import { readNumber } from "./decimal.js";
import { layOut, textInput } from "./fields.js";

const OTHER_SYSTEM = new RegExp(`^(.*)_(${SYSTEMS.join("|")})$`);
const SHOWN_DIGITS = 5;

/**
 * It remembers what was typed and in which system, and always converts from that, so switching never drifts.
 * In the address a number has a decimal point, whoever opens it. One typed in the other system says so
 * (500_metric), and one whose writer has yet to say what it means ends in a question mark (1.200?).
 */
export function numberField(spec) {
  const input = textInput(spec);
  const unit = el("span", { class: "unit" }, spec.unit);
  const remark = el("p", { class: "hint remark", "aria-live": "polite" });
  let typed;
  // A phone's decimal keypad may have no minus sign.
  if (!spec.signed) input.inputMode = "decimal";

  const isForeign = () => spec.quantity && typed.system !== currentSystem();
  const isNumber = () => typed.value !== undefined;
  const value = () => (isNumber() && isForeign() ? convert(typed.value, spec.quantity, typed.system) : typed.value);

  function take(text, system, decimalMark) {
    typed = { text, system, ...readNumber(text, decimalMark) };
    const choice = (reading) => el("button", { type: "button", onclick: () => settle(reading) }, String(reading));
    fill(remark, typed.readings?.map(choice), !isForeign() && typed.remark);
  }

  function settle(reading) {
    input.value = reading;
    take(input.value, currentSystem(), ".");
    input.focus();
    // From the parent, so that the form hears of it and this field does not read its text anew.
    input.parentElement.dispatchEvent(new Event("input", { bubbles: true }));
  }

  function load(saved = "") {
    const [, text, system] = saved.match(OTHER_SYSTEM) ?? [null, saved, currentSystem()];
    take(text.replace(/\?$/, ""), system, text.endsWith("?") ? null : ".");
    input.value = isNumber() && isForeign() ? Number(value().toPrecision(SHOWN_DIGITS)) : typed.text;
    if (spec.quantity) unit.textContent = unitOf(spec.quantity);
  }

  input.addEventListener("input", () => take(input.value.trim(), currentSystem(), DECIMAL_MARK));
  load();

  return {
    element: layOut(spec, input, { unit, remark }),
    value,
    load,
    shown: () => (isNumber() ? `${isForeign() ? input.value : typed.value}\u00a0${unit.textContent}`.trim() : ""),
    save() {
      if (!isNumber()) return typed.readings ? `${typed.text}?` : typed.text;
      return isForeign() ? `${typed.value}_${typed.system}` : String(typed.value);
    },
    /** Why there is no value though there is text, in the form of the API's errors. */
    faults() {
      if (isNumber() || !typed.text) return [];
      const detail = typed.readings ? `Is ${typed.text} meant as ${typed.readings.join(" or ")}?` : "Must be a number.";
      return [{ pointer: `/${spec.name.replaceAll(".", "/")}`, detail }];
    },
  };
}
