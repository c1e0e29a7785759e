// The search page: the box, its address, and the list of hits.

import { message } from "./messages.js";
import { search } from "./search-ranking.js";
import { button, element, listenWhileShown, root } from "./site.js";
import { showMessage } from "./status.js";

const PAGE = 200;
const LONGEST_QUERY = 200;
const CONTEXT = { chinese: 24, english: 90 };
const LANGUAGES = { text: "zh-Hant", transmitted: "zh-Hant", zh: "zh-Hans" };

/** The part of a text around a place, cut between words where there are any. */
function around(text, [start, end], room) {
  const from = start > room ? start - room + text.slice(start - room, start).indexOf(" ") + 1 : 0;
  const reach = end + 2 * room - (start - from);
  const lastSpace = text.lastIndexOf(" ", reach);
  return [from, reach >= text.length ? text.length : lastSpace > reach - room / 4 ? lastSpace : reach];
}

/** A field from near its first match, with every match in view marked. With no match, its beginning. */
function excerpt({ record, field = "en", levelled, pattern }) {
  const text = record[field];
  if (!text) return "";
  const matches = levelled ? [...levelled.matchAll(new RegExp(pattern, "gu"))] : [];
  const spans = matches.map(({ index, 0: found }) => [index, index + found.length]);
  const [from, to] = around(text, spans[0] ?? [0, 0], LANGUAGES[field] ? CONTEXT.chinese : CONTEXT.english);
  const line = element("p", { lang: LANGUAGES[field] ?? "en" }, from ? "…" : "");
  let shown = from;
  for (const [start, end] of spans.filter(([, end]) => end <= to)) {
    line.append(text.slice(shown, start), element("mark", {}, text.slice(start, end)));
    shown = end;
  }
  line.append(text.slice(shown, to), to < text.length ? "…" : "");
  if (field === "transmitted") line.append(" ", element("small", { lang: "en" }, message("(as transmitted)")));
  return line;
}

function folioLine({ record, folio }) {
  const begins = folio === record.folio;
  return element("p", {}, begins ? message("Begins on WYG {folio}.", { folio }) : message("Cites WYG {folio}.", { folio }));
}

function item(hit) {
  const { kind, url, place, heading, title } = hit.record;
  const chinese = heading ? [" ", element("span", { lang: "zh-Hant" }, heading)] : [];
  const name = kind === "code" ? element("code", { style: "overflow-wrap: anywhere" }, title) : title;
  const link = element("a", { href: root + url }, name, ...chinese);
  // A match in Chinese is followed by the English, for the reader who has none.
  const lines = [hit.folio ? folioLine(hit) : "", excerpt(hit), LANGUAGES[hit.field] ? excerpt({ record: hit.record }) : ""];
  return element("li", {}, element("div", { className: "place" }, place), element("div", {}, link, ...lines));
}

export async function mount(host) {
  const box = host.querySelector("input");
  const [status, list] = [".status", ".hits"].map((name) => host.querySelector(name));
  let hasAnswered = false;

  async function show() {
    const query = box.value.slice(0, LONGEST_QUERY);
    history.replaceState(history.state, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
    if (!hasAnswered) showMessage(status, message("Loading the index…"));
    const hits = await search(query).catch(() => null);
    if (query !== box.value.slice(0, LONGEST_QUERY)) return;
    if (!hits) return showMessage(status, message("The index could not be loaded. Search again to retry."));
    hasAnswered = true;
    const more = () => {
      list.querySelector("button")?.parentNode.remove();
      list.append(...hits.slice(list.children.length, list.children.length + PAGE).map(item));
      if (list.children.length < hits.length) list.append(element("li", {}, button(message("More"), more)));
    };
    list.replaceChildren();
    more();
    const found = hits.length ? message("{count} found.", { count: hits.length }) : message("Nothing found. Try fewer words.");
    showMessage(status, query.trim() ? found : "");
  }

  function readAddress() {
    box.value = new URLSearchParams(location.search).get("q") ?? box.value;
    return show();
  }

  host.querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    show();
  });
  box.addEventListener("input", ({ isComposing }) => isComposing || show());
  box.addEventListener("compositionend", show);
  listenWhileShown(host, "tuibu:address", readAddress);
  listenWhileShown(host, "tuibu:leaving", ({ detail }) => (detail.hits = list.children.length));
  listenWhileShown(host, "tuibu:returned", ({ detail }) => {
    while (list.children.length < detail.hits && list.querySelector("button")) list.querySelector("button").click();
  });
  box.focus({ preventScroll: true });
  // A reader who returns can be put back in their place only once the hits are there.
  await readAddress();
}
