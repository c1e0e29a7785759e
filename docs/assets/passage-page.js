// A passage's own page: it takes a reader's figure, and its links into the chapters keep what has been computed.

import { likeness } from "./form-address.js";
import { fieldsOf, fillForm, READINGS } from "./form-fields.js";
import { message } from "./messages.js";
import { figuresOf, useFigures, withFigure } from "./own-figure.js";
import { element, listenWhileShown } from "./site.js";

// What other sites add to a link that they pass on.
const TRACKING = /^utm_|clid$/;

const asked = () => new URLSearchParams(location.search);

/** A misspelt input would otherwise leave the reader with the default's answer, and no sign of it. */
function warnOfUnknown(form) {
  const example = form.closest(".example");
  example.querySelector(".unknown")?.remove();
  const isUnknown = (name) => !READINGS.includes(name) && !TRACKING.test(name) && !form.elements.namedItem(name);
  const names = [...new Set(asked().keys())].filter(isUnknown).join(", ").slice(0, 80);
  const words = message("This passage has no input {names}, so that part of the address was ignored.", { names });
  if (names) example.prepend(element("p", { className: "caution unknown", role: "alert" }, words));
}

function mountExample(page, form, inChapter) {
  const follow = () => (inChapter.search = location.search && new URLSearchParams({ p: form.elements.p.value }) + location.search.replace("?", "&"));
  const arrive = () => {
    warnOfUnknown(form);
    follow();
  };
  page.addEventListener("tuibu:figure", ({ detail }) => {
    fillForm(form, withFigure(fieldsOf(form), detail));
    form.requestSubmit();
  });
  page.addEventListener("click", ({ target }) => {
    const link = target.closest(".counterparts a:not([href*='#'])");
    const result = page.querySelector(".example [data-state=live]");
    if (!link || !result) return;
    // Only a chapter can turn one system's inputs into another's.
    const other = link.pathname.split("/").at(-2);
    link.href = `../../${other.split(".", 2).join("/")}/?${new URLSearchParams({ like: likeness(result.dataset.query) })}#${other}`;
  });
  page.addEventListener("tuibu:result", follow);
  listenWhileShown(page, "tuibu:address", arrive);
  arrive();
}

/** With no example, the address alone holds the reader's figures. */
function mountFigures(page, inChapter) {
  const system = page.querySelector("[data-passage]").id.split(".")[0];
  const follow = () => {
    useFigures(system, asked().getAll("set"));
    inChapter.search = location.search;
  };
  const write = (parameters) => history.replaceState(history.state, "", `?${parameters}${location.hash}`);
  const carried = history.state?.isNew && !location.search ? figuresOf(system) : [];
  if (carried.length) write(new URLSearchParams(carried.map((each) => ["set", each])));
  page.addEventListener("tuibu:figure", ({ detail }) => {
    write(withFigure([...asked()], detail));
    follow();
  });
  listenWhileShown(page, "tuibu:address", follow);
  follow();
  // Python has yet to judge a figure that came with the address.
  page.querySelector('.has-own-figure form[data-view="figure"]')?.requestSubmit();
}

export function mount(page) {
  const [form, inChapter] = ['form[data-view="working"]', "[data-in-chapter]"].map((each) => page.querySelector(each));
  page.classList.toggle("is-cited", location.search !== "");
  if (form) mountExample(page, form, inChapter);
  else mountFigures(page, inChapter);
}
