// Puts the API's errors beside their fields. A control's name is its pointer, with dots: masses.0.mass.

import { el } from "./dom.js";

export function clearErrors(view) {
  for (const control of view.querySelectorAll("[aria-invalid]")) {
    control.ariaInvalid = null;
    messageOf(control).textContent = "";
  }
}

/** Mark the field at fault, and return a line for the summary that leads to it. */
export function showError(view, { pointer, detail }) {
  const name = pointer.slice(1).replaceAll("/", ".");
  const control = view.querySelector(`[name="${CSS.escape(name)}"]`);
  if (!control) return name ? `${name}: ${detail}` : detail;

  control.ariaInvalid = "true";
  messageOf(control).append(`${detail} `);
  control.closest("details")?.setAttribute("open", "");
  const label = control.ariaLabel ?? (control.labels[0] ?? control).textContent;
  return [el("button", { type: "button", class: "link", onclick: () => control.focus() }, label), `: ${detail}`];
}

const messageOf = (control) => control.closest(".field").querySelector(".field-error");
