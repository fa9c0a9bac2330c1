// What every view has: its heading, the buttons that share it, a place for its form and one for its result.

import { el } from "../dom.js";

const CONFIRMATION_MS = 2000;

export function createShell({ name, title, intro }) {
  const print = el("button", { type: "button", onclick: () => window.print() }, "Print");
  return el(
    "section",
    { class: "view", id: `${name}-view`, hidden: true },
    el(
      "header",
      {},
      el("h1", { tabindex: -1 }, title),
      el("p", {}, intro),
      // Only a secure origin has a clipboard. Elsewhere the address bar has the same link.
      el("div", { class: "actions" }, navigator.clipboard && copyButton(), print),
    ),
    el("section", { class: "output", "aria-label": "Result", tabindex: -1 }),
  );
}

/** Put a form into a shell, with the status line and a button beneath its content. */
export function addForm(view, { label, action }, ...content) {
  const footer = el(
    "div",
    { class: "form-footer" },
    el("p", { role: "status" }),
    el("button", { class: "primary" }, action),
  );
  view.firstChild.after(el("form", { class: "card inputs", "aria-label": label, novalidate: true }, content, footer));
}

function copyButton() {
  const label = "Copy link";
  const button = el("button", { type: "button", "aria-live": "polite", onclick: copy }, label);

  async function copy() {
    button.textContent = await navigator.clipboard.writeText(location.href).then(
      () => "Copied",
      () => "Copy it from the address bar",
    );
    setTimeout(() => (button.textContent = label), CONFIRMATION_MS);
  }

  return button;
}
