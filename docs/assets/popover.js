// A term opens its glossary entry, and an emendation its evidence, beside the word.

import { element, siteJson } from "./site.js";

const MARGIN = 8;
let open = null;

function close(refocus = false) {
  if (!open) return;
  open.card.remove();
  open.link.removeAttribute("aria-expanded");
  if (refocus) open.link.focus();
  open = null;
}

function show(link, content) {
  const card = element("div", { className: "popover md-typeset", role: "dialog", tabIndex: -1 }, ...content);
  card.ariaLabel = link.textContent || "Apparatus";
  document.body.append(card);
  const word = link.getClientRects()[0];
  const left = Math.min(word.left, document.documentElement.clientWidth - card.offsetWidth - MARGIN);
  const above = word.bottom + card.offsetHeight > innerHeight && word.top > card.offsetHeight + 60;
  card.style.left = `${scrollX + Math.max(left, MARGIN)}px`;
  card.style.top = `${scrollY + (above ? word.top - card.offsetHeight - MARGIN : word.bottom + MARGIN)}px`;
  link.ariaExpanded = "true";
  open = { link, card };
  card.focus({ preventScroll: true });
}

async function contentFor(link) {
  const name = decodeURIComponent(link.hash.slice(1));
  if (link.matches(".reading")) return document.getElementById(name).cloneNode(true).childNodes;
  const [pinyin, english, meaning] = (await siteJson("glossary.json"))[name];
  const heading = [element("span", { lang: "zh-Hant" }, name), " ", element("i", {}, pinyin), " ", element("b", {}, english)];
  return [
    element("p", { className: "lemma" }, ...heading),
    element("p", {}, meaning),
    element("p", {}, element("a", { href: link.href }, "Passages that use it")),
  ];
}

document.addEventListener(
  "click",
  async (event) => {
    const link = event.target.closest("a.term, a.reading");
    const again = open?.link === link;
    if (event.target.closest(".popover a")) setTimeout(close);
    else if (!event.target.closest(".popover")) close();
    if (!link || event.metaKey || event.ctrlKey) return;
    event.preventDefault();
    if (again) return;
    try {
      const content = await contentFor(link);
      close();
      show(link, content);
    } catch {
      location.assign(link.href);
    }
  },
  { capture: true },
);

document.addEventListener("keydown", (event) => {
  if (event.key === "Escape") return close(true);
  if (event.key !== "Tab" || !open) return;
  // Tabbing out of the card goes on from the word, not from the end of the page.
  const stops = [open.card, ...open.card.querySelectorAll("a")];
  if (document.activeElement === stops.at(event.shiftKey ? 0 : -1)) close(true);
});

window.addEventListener("popstate", () => close());
