// The page's address as a form's question.

import { READINGS } from "./form-fields.js";

/** On a passage's own page, the path names the passage. */
const pagesPassage = () => document.querySelector(".passage-page [data-passage]")?.id;

/** The form whose computation the address describes, if it describes one. */
export function addressedForm(parameters) {
  const forms = [...document.querySelectorAll("form[data-address]")];
  const isCase = parameters.has("case") || parameters.has("like");
  const passage = pagesPassage() ?? parameters.get("p") ?? (isCase ? null : location.hash.slice(1));
  const form = forms.find((each) => passageOf(each) === passage) ?? forms.find((each) => !passageOf(each));
  const describes = (name) => [...READINGS, "like"].includes(name) || form.elements.namedItem(name);
  return form && [...parameters.keys()].some(describes) ? form : undefined;
}

/** The passage whose example a form is. */
export const passageOf = (form) => (form.dataset.view === "working" ? form.elements.p.value : undefined);

/** A computation as the field `like` names it, for another page to take its date from. */
export function likeness(query) {
  const parameters = new URLSearchParams(query);
  const inputs = [...parameters].filter(([name]) => name !== "p" && !READINGS.includes(name));
  return [parameters.get("p"), ...inputs.map((pair) => pair.join("="))].join(" ");
}

/** A computation's query as its passage's own page has it. */
export const withoutPassage = (query) => query.replace(/^p=[^&]*&?/, "");

export function writeAddress(form, query) {
  if (!("address" in form.dataset && form.isConnected)) return;
  if (pagesPassage()) return history.replaceState(history.state, "", `?${withoutPassage(query)}${location.hash}`);
  const passage = passageOf(form);
  // A chapter's bar keeps the reader's place, and a new working has no use for the old one's.
  const keepsPlace = form.dataset.view === "case" || location.search === `?${query}`;
  history.replaceState(history.state, "", `?${query}${passage ? `#${passage}` : keepsPlace ? location.hash : ""}`);
}
