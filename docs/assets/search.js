// Scans the edition for a phrase. scripts/sitegen/pages/search.py writes the index and says why it is a scan.

import { element, root, siteJson } from "./site.js";
import { showMessage } from "./status.js";

const PAGE = 200;
const CONTEXT = { chinese: 24, english: 90 };
// A hit in an earlier field ranks higher.
const FIELDS = ["id", "heading", "title", "text", "transmitted", "en", "zh", "note"];
const LANGUAGES = { text: "zh-Hant", transmitted: "zh-Hant", zh: "zh-Hans" };
const HAN = /\p{Script=Han}/u;
let index;

/** The text with scripts, case, accents and punctuation levelled, and the place in the text of each character left. */
function folded(text, fold) {
  let key = "";
  const places = [];
  let place = 0;
  for (const char of text) {
    const plain = char < "\u0080" ? char.toLowerCase() : (fold[char] ?? char.normalize("NFKD")[0].toLowerCase());
    const kept = char.length > 1 && !fold[char] ? char : plain;
    if (/[\p{L}\p{N}]/u.test(kept)) {
      key += kept;
      places.push(...Array(kept.length).fill(place));
    }
    place += char.length;
  }
  return { key, places };
}

async function loadIndex() {
  const { fold, records } = await siteJson("search/index.json");
  for (const record of records) record.keys ??= FIELDS.map((field) => folded(record[field] ?? "", fold));
  return { fold, records };
}

/** Where a word is in a field. A word in Latin letters must begin a word of the text. */
function locate(word, text, { key, places }) {
  for (let at = key.indexOf(word); at >= 0; at = key.indexOf(word, at + 1)) {
    const start = places[at];
    if (HAN.test(word) || !/[a-z0-9]/i.test(text[start - 1] ?? "")) return [start, places[at + word.length - 1] + 1];
  }
  return null;
}

function match(record, word) {
  const sound = word.replaceAll("v", "u");
  if (record.sound === sound) return { rank: 0 };
  for (const [rank, field] of FIELDS.entries()) {
    const span = locate(word, record[field] ?? "", record.keys[rank]);
    const whole = record.keys[rank].key === word;
    if (span && (field !== "id" || whole)) return { rank: whole ? 0 : rank, field, span };
  }
  const heard = sound.length > 3 && (record.sound?.includes(sound) || record.sounds?.includes(sound));
  return heard ? { rank: FIELDS.length } : null;
}

/** The records that hold the whole phrase, then those that hold each of its words. */
export async function search(query) {
  const { fold, records } = (index ??= await loadIndex());
  const words = query.split(/\s+/).map((word) => folded(word, fold).key).filter(Boolean);
  if (!words.length) return [];
  const hits = records.flatMap((record) => {
    const phrase = match(record, words.join(""));
    if (phrase) return [{ record, ...phrase }];
    const each = words.length > 1 ? words.map((word) => match(record, word)) : [null];
    return each.every(Boolean) ? [{ record, ...each[0], rank: 2 * FIELDS.length }] : [];
  });
  const weight = ({ rank, record }) => rank + (record.id === "glossary" ? (rank ? FIELDS.length : -1) : 0);
  return hits.sort((one, other) => weight(one) - weight(other));
}

function excerpt({ record, field, span }) {
  const marked = span && FIELDS.indexOf(field) >= FIELDS.indexOf("text");
  const shown = marked ? field : "en";
  const [text, [start, end]] = [record[shown], marked ? span : [0, 0]];
  const room = LANGUAGES[shown] ? CONTEXT.chinese : CONTEXT.english;
  const [from, to] = [Math.max(start - room, 0), end + (marked ? room : 2 * room)];
  return element(
    "p",
    { lang: LANGUAGES[shown] ?? "en" },
    (from ? "…" : "") + text.slice(from, start),
    marked ? element("mark", {}, text.slice(start, end)) : "",
    text.slice(end, to) + (to < text.length ? "…" : ""),
    shown === "transmitted" ? element("small", { lang: "en" }, " (as transmitted)") : "",
  );
}

function item(hit) {
  const { url, id, heading, title } = hit.record;
  const link = element("a", { href: root + url }, element("span", { lang: "zh-Hant" }, heading ?? ""), ` ${title}`);
  return element("li", {}, element("div", { className: "place" }, id), element("div", {}, link, excerpt(hit)));
}

export function mount(host) {
  const box = host.querySelector("input");
  const [status, list] = [".status", ".hits"].map((name) => host.querySelector(name));

  async function show() {
    const query = box.value.slice(0, 200);
    history.replaceState(history.state, "", query ? `?${new URLSearchParams({ q: query })}` : location.pathname);
    if (!index) showMessage(status, "Loading the index…");
    const hits = await search(query).catch(() => null);
    if (query !== box.value.slice(0, 200)) return;
    if (!hits) return showMessage(status, "The index could not be loaded. Search again to retry.");
    const more = () => {
      list.querySelector("button")?.parentNode.remove();
      list.append(...hits.slice(list.children.length, list.children.length + PAGE).map(item));
      if (list.children.length < hits.length) list.append(element("li", {}, element("button", { onclick: more }, "More")));
    };
    list.replaceChildren();
    more();
    const found = hits.length ? `${hits.length} found.` : "Nothing found. Try a shorter phrase.";
    showMessage(status, query.trim() ? found : "");
  }

  function readAddress() {
    if (!host.isConnected) return document.removeEventListener("tuibu:address", readAddress);
    box.value = new URLSearchParams(location.search).get("q") ?? box.value;
    show();
  }

  host.querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    show();
  });
  box.addEventListener("input", ({ isComposing }) => isComposing || show());
  box.addEventListener("compositionend", show);
  document.addEventListener("tuibu:address", readAddress);
  readAddress();
  box.focus();
}
