// Moves between pages without a reload, so that the Python worker lives on.
// The theme's own instant navigation does this only at the address that the site was built for.

import { manifest, root } from "./site.js";

const SWAPPED = ["container", "header-topic", "skip"].map((name) => `[data-md-component="${name}"]`);
let shownPath = location.pathname;
let latestMove = 0;

// The header stays while the address changes under it.
for (const link of document.querySelectorAll(".md-header a")) link.setAttribute("href", link.href);
for (const image of document.querySelectorAll(".md-header img")) image.setAttribute("src", image.src);
const icon = document.querySelector('link[rel="icon"]');
icon.setAttribute("href", icon.href);

const isPage = (url) => url.href.startsWith(root) && url.pathname.endsWith("/") && !url.href.startsWith(`${root}p/`);

function reveal(scrolled) {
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
  location.replace(location.href);
  history.replaceState(state, "");
}

async function fetchPage() {
  const response = await fetch(location.pathname);
  const page = new DOMParser().parseFromString(await response.text(), "text/html");
  const runtime = page.querySelector('meta[name="tuibu"]')?.dataset.runtime;
  // A page of another release must not meet this one's calculator.
  if (!response.ok || JSON.stringify(JSON.parse(runtime)) !== JSON.stringify(manifest)) throw new Error("reload");
  return page;
}

async function show(scrolled) {
  const move = ++latestMove;
  document.getElementById("__drawer").checked = false;
  if (location.pathname === shownPath) {
    document.dispatchEvent(new Event("tuibu:address"));
    return reveal(scrolled);
  }
  const page = await fetchPage().catch(() => location.reload());
  if (!page || move !== latestMove) return;
  for (const selector of SWAPPED) document.querySelector(selector).replaceWith(page.querySelector(selector));
  for (const link of document.querySelectorAll("link[rel=prev], link[rel=next], link[rel=canonical]")) link.remove();
  document.head.append(...page.querySelectorAll("link[rel=prev], link[rel=next], link[rel=canonical]"));
  document.title = page.title;
  shownPath = location.pathname;
  window.document$.next(document);
  const heading = document.querySelector("h1");
  heading?.setAttribute("tabindex", "-1");
  heading?.focus({ preventScroll: true });
  reveal(scrolled);
}

/** Go to a page of the site. */
export function go(url) {
  history.replaceState({ scrolled: scrollY }, "");
  history.pushState({ isNew: true }, "", url);
  show();
}

document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href]");
  const modified = event.metaKey || event.ctrlKey || event.shiftKey || event.altKey;
  if (!link || event.defaultPrevented || modified || link.getAttribute("target")) return;
  const url = new URL(link.getAttribute("href"), location.href);
  const withinPage = url.pathname === location.pathname && url.search === location.search && url.hash;
  if (!isPage(url) || withinPage) return;
  event.preventDefault();
  go(url);
});

window.addEventListener("popstate", ({ state }) => {
  if (location.pathname !== shownPath) show(state?.scrolled);
  else document.dispatchEvent(new Event("tuibu:address"));
});

document.querySelector(".header-search").addEventListener("submit", (event) => {
  event.preventDefault();
  go(`${root}search/?${new URLSearchParams(new FormData(event.target))}`);
  event.target.reset();
});
