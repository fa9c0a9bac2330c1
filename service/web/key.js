// The prompt for the API key, which is kept for the life of the tab.

import { authorize } from "./api.js";

const STORED_AS = "api-key";

export function promptForKeyWhenNeeded(dialog) {
  const input = dialog.querySelector("input");
  let answer = null;

  function ask(refusedKey) {
    dialog.querySelector(".field-error").textContent = refusedKey ? "The service did not accept that key." : "";
    dialog.returnValue = "";
    dialog.showModal();
    return new Promise((resolve) => {
      dialog.onclose = () => {
        const key = dialog.returnValue === "use" ? input.value.trim() : "";
        input.value = "";
        answer = null;
        storage()?.setItem(STORED_AS, key);
        resolve(key);
      };
    });
  }

  // Calls that are refused together share one prompt.
  authorize(storage()?.getItem(STORED_AS) ?? "", (refusedKey) => (answer ??= ask(refusedKey)));
}

function storage() {
  try {
    return sessionStorage;
  } catch {
    return null; // The browser blocks site data: the key then lasts until a reload.
  }
}
