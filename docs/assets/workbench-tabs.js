// The workbench's tabs ask about the system and the time of the result that the reader is looking at.
// An address is still the whole truth: what is kept here only goes into the tabs' links.

import { root } from "./site.js";

/** The latest result's subject, with what earlier ones said more exactly: the day within its year, or the planet. */
let kept = null;

function keep(subject) {
  const { date, years, ...lasting } = kept ?? {};
  kept = { ...lasting, ...(lasting.year === subject.year && { date, years }), ...subject };
}

function questions({ system, readings = [["system", system]], year, years, date, newYear, planet, problem }) {
  const day = ["date", date ?? newYear];
  return {
    "workbench/year/": [...readings, ["year", year]],
    "workbench/eclipses/": [...readings, ["years", years ?? year]],
    "workbench/sky/": [...readings, day],
    "workbench/planet/": [...readings, ["planet", planet], day],
    "compare/": [["problem", problem], ["case", date ?? year], ["planet", planet]],
  };
}

function showTabs() {
  const asked = questions(kept);
  for (const tab of document.querySelectorAll(".siblings a")) {
    const pairs = asked[(tab.origin + tab.pathname).slice(root.length)];
    if (pairs) tab.search = new URLSearchParams(pairs.filter(([, value]) => value !== undefined));
  }
}

export function mount(box) {
  const follow = () => {
    if (!box.isConnected) return;
    keep(JSON.parse(box.querySelector("[data-subject]").dataset.subject));
    showTabs();
  };
  box.addEventListener("tuibu:result", follow);
  // Until an address has its answer, the page shows an example that the reader did not ask for.
  if (!location.search) follow();
  else if (kept) showTabs();
}
