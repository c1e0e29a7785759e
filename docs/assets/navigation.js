// Moves between pages without a reload, so that the Python worker lives on.
// The theme's own instant navigation does this only at the address that the site was built for.

import { manifest, root } from "./site.js";
import { between, earlierVisit, isShown, leave } from "./visits.js";

const SWAPPED = ["container", "header-topic", "bearings"].map((name) => `[data-md-component="${name}"]`);
let shownPath = location.pathname;
let latestMove = 0;
let isRevealing = false;

// The header stays while the address changes under it.
for (const link of document.querySelectorAll(".md-header .md-logo")) link.setAttribute("href", link.href);
for (const image of document.querySelectorAll(".md-header img")) image.setAttribute("src", image.src);
const icon = document.querySelector('link[rel="icon"]');
icon.setAttribute("href", icon.href);

const isPage = (url) => url.href.startsWith(root) && url.pathname.endsWith("/");

function reveal() {
  const scrolled = earlierVisit()?.place.scrolled;
  let target = null;
  try {
    target = document.getElementById(decodeURIComponent(location.hash.slice(1)));
  } catch {
    // A malformed fragment names nothing.
  }
  if (scrolled !== undefined || !target) return window.scrollTo(0, scrolled ?? 0);
  target.closest("details")?.setAttribute("open", "");
  target.scrollIntoView();
  // Only a move to the fragment makes :target match and carries the keyboard's place along.
  const { state } = history;
  isRevealing = true;
  location.replace(location.href);
  history.replaceState(state, "");
  isRevealing = false;
}

async function fetchPage() {
  const response = await fetch(location.pathname);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const runtime = page.querySelector('meta[name="tuibu"]')?.dataset.runtime;
  // A page of another release must not meet this one's calculator.
  if (!response.ok || JSON.stringify(JSON.parse(runtime)) !== JSON.stringify(manifest)) throw new Error("reload");
  return page;
}

async function show() {
  const move = ++latestMove;
  document.getElementById("__drawer").checked = false;
  if (location.pathname === shownPath) {
    reveal();
    return document.dispatchEvent(new Event("tuibu:address"));
  }
  const page = await fetchPage().catch(() => location.reload());
  if (!page || move !== latestMove) return;
  between();
  document.documentElement.classList.toggle("unread-address", location.search !== "");
  for (const selector of SWAPPED) document.querySelector(selector).replaceWith(page.querySelector(selector));
  for (const link of document.querySelectorAll("link[rel=prev], link[rel=next], link[rel=canonical]")) link.remove();
  document.head.append(...page.querySelectorAll("link[rel=prev], link[rel=next], link[rel=canonical]"));
  document.title = page.title;
  shownPath = location.pathname;
  window.document$.next(document);
  const heading = document.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
  reveal();
}

/** Go to a page of the site. */
export function go(url) {
  leave();
  history.pushState({ isNew: true }, "", url);
  show();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (!link || event.defaultPrevented || modified || link.getAttribute("target")) return;
  const url = new URL(link.getAttribute("href"), location.href);
  if (!isPage(url)) return;
  const isWithinPage = url.pathname === location.pathname && url.hash;
  if (isWithinPage && url.search === location.search) return leave();
  // A link to another passage of the page keeps the reader's case.
  if (isWithinPage) url.search ||= location.search;
  event.preventDefault();
  go(url);
});

window.addEventListener("popstate", () => {
  if (isRevealing || (isShown() && location.pathname === shownPath)) return;
  // The browser makes an entry without a state when it moves to a fragment, and does the scrolling itself.
  if (!history.state && location.pathname === shownPath) return document.dispatchEvent(new Event("tuibu:address"));
  leave();
  show();
});

document.querySelector(".header-search").addEventListener("submit", (event) => {
  event.preventDefault();
  go(`${root}search/?${new URLSearchParams(new FormData(event.target))}`);
  event.target.reset();
});
