// Where a bill comes from: a file, or cells pasted from a spreadsheet. The later one given replaces the other.

import { el } from "../../dom.js";
import { layOut } from "../../forms/fields.js";

const FORMATS = "CSV, TSV, XLSX or XLS";
const EXTENSIONS = ".csv,.tsv,.txt,.xlsx,.xls,.md,.htm,.html,.xml";

/** `onChoose()` hears of a new file, and `onType()` of each change to the pasted cells. */
export function createSource({ onChoose, onType }) {
  const picker = el("input", {
    name: "file",
    type: "file",
    accept: EXTENSIONS,
    "aria-label": "Bill file",
    "aria-describedby": "bill-file-error",
  });
  const fileName = el("span", {}, FORMATS);
  const cells = el("textarea", {
    rows: 6,
    wrap: "off",
    spellcheck: "false",
    placeholder: "Part number\tQty\nTKA20UU\t4\nSN20x800\t2",
  });
  let file = null;

  /** The API calls the bill `file`, whichever way it came, and its errors go beside the control of that name. */
  function take(next, control) {
    file = next;
    for (const each of [picker, cells]) each.name = each === control ? "file" : "";
    fileName.textContent = control === picker ? file.name : FORMATS;
  }

  picker.addEventListener("change", () => {
    if (!picker.files.length) return;
    take(picker.files[0], picker);
    // Emptied, so that choosing the same file again after mending it counts as a change.
    picker.value = cells.value = "";
    onChoose();
  });
  cells.addEventListener("input", () => {
    take(cells.value.trim() ? new File([cells.value], "Pasted bill") : null, cells);
    onType();
  });

  const drop = el("label", { class: "drop" }, el("strong", {}, "Choose a file, or drop it here"), fileName, picker);
  return {
    elements: [
      el("div", { class: "field" }, drop, el("p", { class: "field-error", id: "bill-file-error" })),
      layOut({ name: "", label: "Or paste cells from a spreadsheet" }, cells),
    ],
    file: () => file,
    ask: () => picker.click(),
  };
}
