import { el } from "./dom.js";

/** A button that saves the blob that `fetchFile` resolves to, or says beside itself why it could not. */
export function downloadButton(label, fileName, fetchFile) {
  const failure = el("span", { class: "field-error", role: "alert" });
  const button = el("button", { type: "button", onclick: download }, label);

  async function download() {
    // Not `disabled`, which would drop the keyboard's focus.
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    failure.textContent = "";
    try {
      const href = URL.createObjectURL(await fetchFile());
      el("a", { href, download: fileName }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      failure.textContent = error.message;
    } finally {
      button.ariaDisabled = null;
    }
  }

  return [button, failure];
}
