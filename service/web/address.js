// The shareable address, #view?units=metric&field=value. A fragment reaches no server's log.

import { currentSystem } from "./units.js";

export function readAddress() {
  const [view, ...query] = location.hash.slice(1).split("?");
  const { units, ...values } = Object.fromEntries(new URLSearchParams(query.join("?")));
  return { view, units, values };
}

export function addressOf(view, values) {
  const filled = Object.entries(values).filter(([, value]) => value !== "" && value !== undefined);
  return `#${view}?${new URLSearchParams([["units", currentSystem()], ...filled])}`;
}
