import { el } from "../dom.js";

/** A button that saves the file that `fetchFile(format)` resolves to, or says beside itself why it could not. */
function downloadButton(format, fetchFile, stem) {
  const label = `Download ${format.toUpperCase()}`;
  const failure = el("span", { class: "field-error", role: "alert" });
  const button = el("button", { type: "button", onclick: download }, label);

  async function download() {
    // Not `disabled`, which would drop the keyboard's focus.
    if (button.ariaDisabled) return;
    button.ariaDisabled = "true";
    failure.textContent = "";
    try {
      const file = await fetchFile(format);
      const href = URL.createObjectURL(file);
      el("a", { href, download: stem ? `${stem}.${format}` : file.name }).click();
      setTimeout(() => URL.revokeObjectURL(href), 60_000);
    } catch (error) {
      failure.textContent = error.message;
    } finally {
      button.ariaDisabled = null;
    }
  }

  return [button, failure];
}

export const CAD_FORMATS = ["step", "dxf", "svg", "glb"];

/** A button for each format. With no `stem`, a file keeps the service's name for it. */
export const downloads = (formats, fetchFile, stem) =>
  el(
    "div",
    { class: "actions" },
    formats.map((format) => downloadButton(format, fetchFile, stem)),
  );
