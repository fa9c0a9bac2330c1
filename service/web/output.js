// A view's result area. It shows the answer to the latest question or the reason there is none, never both.

import { ApiError } from "./api.js";
import { el, fill } from "./dom.js";
import { clearErrors, showError } from "./field-errors.js";
import { bullets, notice } from "./widgets.js";

const TYPING_PAUSE_MS = 250;

/**
 * `show(task)` runs `task(signal)`, which resolves to {content, summary}; the summary goes to the status line.
 * Starting a task aborts the one before it, whose answer is then dropped.
 */
export function createOutput(view) {
  const area = view.querySelector(".output");
  const setStatus = (text) => (view.querySelector("[role=status]").textContent = text);
  let latest = new AbortController();
  let timer;

  function begin() {
    clearTimeout(timer);
    latest.abort();
    latest = new AbortController();
    setBusy(true);
    return latest.signal;
  }

  function setBusy(busy) {
    area.ariaBusy = String(busy);
    // An outdated result is dimmed, and nothing can be downloaded from it.
    for (const child of area.children) child.inert = busy;
    if (busy) setStatus("Working…");
  }

  async function show(task) {
    const signal = begin();
    const answer = await task(signal).catch((error) => ({ error }));
    if (signal.aborted) return;
    clearErrors(view);
    const { content, summary } = answer.error ? explain(answer.error, task) : answer;
    fill(area, content);
    setStatus(summary);
    setBusy(false);
  }

  function showAfterTyping(task) {
    begin();
    timer = setTimeout(() => show(task), TYPING_PAUSE_MS);
  }

  function explain(error, task) {
    if (!(error instanceof ApiError)) reportError(error);
    const faults = (error.errors ?? []).map((fault) => showError(view, fault));
    const retry = el("button", { type: "button", onclick: () => show(task) }, "Try again");
    const reasons = faults.length ? bullets(faults) : [el("p", {}, error.message), retry];
    return {
      content: notice("fail", el("h2", {}, "No result"), reasons),
      summary: faults.length ? "No result: check the input." : "No result.",
    };
  }

  return { show, showAfterTyping, setStatus, focus: () => area.focus() };
}
