// What each entry of the browser's history showed, so that Back and Forward show it again.
// A module with state outside the live forms adds it to the detail of "tuibu:leaving", and has it back in "tuibu:returned".

import { liveForm } from "./live.js";
import { place, returnTo } from "./place.js";
import { manifest, root } from "./site.js";

const MOST_VISITS = 30;
// Another release's results are not this one's.
const STORE = `tuibu.visit ${root} ${manifest.calculator.path} `;
const visits = new Map();
let shownKey = null;

const forms = () => [...document.querySelectorAll("form[data-view]:not(.figure-panel form)")].map(liveForm);
const folds = () => [...document.querySelectorAll(".md-content details")];

export const isShown = () => shownKey !== null && history.state?.key === shownKey;

/** Remember the page as it stands. */
export function leave() {
  if (shownKey === null) return;
  const visit = { forms: forms().map((each) => each.saved()), folds: folds().map((each) => each.open), place: place() };
  document.dispatchEvent(new CustomEvent("tuibu:leaving", { detail: visit }));
  visits.delete(shownKey);
  visits.set(shownKey, visit);
  if (visits.size > MOST_VISITS) visits.delete(visits.keys().next().value);
}

/** The page has been taken down, and the next is not yet ready to be remembered. */
export const between = () => (shownKey = null);

function stored(key) {
  try {
    return JSON.parse(sessionStorage.getItem(STORE + key));
  } catch {
    return null;
  }
}

export const earlierVisit = () => visits.get(history.state?.key) ?? stored(history.state?.key);

/** Take up the present entry. If the reader has been here, show what they left, and return true. */
export function enter(mayRestore) {
  const visit = mayRestore && earlierVisit();
  shownKey = history.state?.key ?? Math.random().toString(36).slice(2);
  history.replaceState({ key: shownKey }, "");
  if (!visit || visit.forms.length !== forms().length) return false;
  forms().forEach((each, at) => each.restore(visit.forms[at]));
  document.dispatchEvent(new CustomEvent("tuibu:returned", { detail: visit }));
  if (visit.folds.length === folds().length) folds().forEach((each, at) => (each.open = visit.folds[at]));
  returnTo(visit.place);
  return true;
}

export function showDefaults() {
  for (const each of forms()) each.restore(each.opening);
}

/** For a return from another site. The latest visits go first, in case there is no room for all. */
function store() {
  try {
    const names = Object.keys(sessionStorage).filter((name) => name.startsWith("tuibu.visit "));
    // An older state of an entry must not outlive a newer one that finds no room.
    const isStale = (name) => names.length > MOST_VISITS || visits.has(name.slice(STORE.length));
    for (const name of names.filter(isStale)) sessionStorage.removeItem(name);
    // A chosen file cannot be stored, so its page starts afresh.
    const kept = [...visits].reverse().filter(([, visit]) => !visit.forms.some((each) => each.file));
    for (const [key, visit] of kept) sessionStorage.setItem(STORE + key, JSON.stringify(visit));
  } catch {
    // With storage blocked or full, the address still gives its computation.
  }
}

window.addEventListener("pageshow", () => (history.scrollRestoration = "manual"));
window.addEventListener("pagehide", () => {
  leave();
  store();
  // A reload keeps its place by the browser's own means.
  history.scrollRestoration = "auto";
});
