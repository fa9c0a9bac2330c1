// Check a bill.

import { annotateBillFile, checkBillFile } from "../api.js";
import { downloadButton } from "../download.js";
import { fieldGroup, mapFields, textField } from "../fields.js";
import { counted } from "../format.js";
import { createOutput } from "../output.js";
import { currentSystem } from "../units.js";
import { notice } from "../widgets.js";
import { billResult } from "./result.js";

const INVITATION = "Choose a file with a column of part numbers and, if you like, one of quantities.";
const LAYOUT = [
  { name: "part_number_column", label: "Part number column", hint: "A heading or a letter." },
  { name: "quantity_column", label: "Quantity column", hint: "A heading or a letter." },
  { name: "sheet", label: "Sheet", hint: "A name or a number." },
];

export function createBillView(view, onChange) {
  const output = createOutput(view);
  const picker = view.querySelector("[type=file]");
  const progress = view.querySelector("progress");
  const fields = Object.fromEntries(
    LAYOUT.map((spec) => [spec.name, textField({ ...spec, placeholder: "automatic" })]),
  );
  const layout = fieldGroup(
    "Where to read",
    Object.values(fields).map((field) => field.element),
  );
  view.querySelector(".groups").append(layout);
  let file = null;
  let checkedWith = null;

  function options() {
    const given = Object.entries(mapFields(fields, (field) => field.value())).filter(([, value]) => value);
    return { units: currentSystem(), ...Object.fromEntries(given) };
  }

  function showProgress(share) {
    // Once the file is sent, the time left is unknown, and a bar without a value says so.
    if (share < 1) progress.value = share;
    else progress.removeAttribute("value");
    output.setStatus(share < 1 ? `Sending… ${Math.floor(share * 100)} %` : "Checking…");
  }

  async function check(signal) {
    if (!file) return { content: notice("empty", INVITATION), summary: "" };
    const [sent, settings] = [file, options()];
    checkedWith = JSON.stringify(settings);
    progress.hidden = false;
    showProgress(0);
    try {
      const answer = await checkBillFile(sent, settings, signal, showProgress);
      const content = billResult(sent.name, answer, downloads(sent, settings));
      return { content, summary: `${counted(answer.summary.lines, "line")} checked.` };
    } finally {
      if (!signal.aborted) progress.hidden = true;
    }
  }

  picker.addEventListener("change", () => {
    if (!picker.files.length) return;
    [file] = picker.files;
    view.querySelector(".file-name").textContent = file.name;
    // Emptied, so that choosing the same file again after mending it counts as a change.
    picker.value = "";
    output.show(check);
  });
  layout.addEventListener("input", () => {
    output.showAfterTyping(check);
    onChange();
  });
  view.addEventListener("submit", (event) => {
    event.preventDefault();
    if (file) output.show(check);
    else picker.click();
  });

  return {
    values: () => mapFields(fields, (field) => field.save()),
    open(values) {
      for (const [name, field] of Object.entries(fields)) field.load(values[name]);
      // Coming back from a part keeps the reader's place in the lines.
      if (JSON.stringify(options()) !== checkedWith) output.show(check);
    },
  };
}

function downloads(file, options) {
  const stem = file.name.replace(/\.[^.]*$/, "");
  return ["xlsx", "csv"].map((format) =>
    downloadButton(`Download ${format.toUpperCase()}`, `${stem}-checked.${format}`, () =>
      annotateBillFile(file, options, format),
    ),
  );
}
