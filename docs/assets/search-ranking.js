// What a query finds, best first. scripts/sitegen/pages/search writes the index and says why this is a scan.

import { isFiller, leveller, nameKey, phrasePattern, soundPattern, wordsOf } from "./search-words.js";
import { siteJson } from "./site.js";

// Ranks, the best lowest: by where the query is found, and by the kind of record.
const AT_ADDRESS = 0;
const CITES = 1;
const IS_NAME = { system: 2, chapter: 3, page: 4, term: 5, passage: 10, section: 11, code: 19 };
const IN_NAME = { system: 7, chapter: 7, page: 7, passage: 13, section: 14, term: 15 };
const IS_SOUND = 6;
const LINKED_AS = 8;
const IN_FIELD = { text: 20, transmitted: 21, en: 22, zh: 23, note: 24 };
const AMONG_TEXTS = { system: 0, chapter: 0, page: 0, passage: 0.5, section: 5, term: 6, code: 7 };
const HEARD = 40;
const APART = 100;

const SHORTEST_SOUND = 4;
const NUMBERED = /^(.*?)[\s.]*(\d+(?:\.\d+)?)$/;
const FOLIO = /^(.*?)(\d{1,3}) ?[-–] ?(\d+[ab])$/;
const CODE = /^([a-z]\w*(?:\.[a-z]\w*)*)(?:\(\))?$/;
const byRank = (one, other) => one.rank - other.rank;
let loading;

async function loadIndex() {
  const { fold, records } = await siteJson("search/index.json");
  const level = leveller(fold);
  const generic = new RegExp(`(?:li|calendar|system|${level("曆")})$`);
  const systemKey = (levelled) => nameKey(levelled).replace(generic, "");
  const entries = records.map((record) => {
    const all = [record.title, record.heading ?? "", ...(record.names ?? [])].filter(Boolean).map(level);
    const dotted = all.filter((name) => name.startsWith("tuibu."));
    const names = all.filter((name) => !dotted.includes(name));
    const texts = [...Object.keys(IN_FIELD), "linked_as"].map((field) => [field, level(record[field] ?? "")]);
    return { record, names, dotted, keys: names.map(nameKey), texts: Object.fromEntries(texts) };
  });
  const systems = entries.filter(({ record }) => record.kind === "system");
  const byName = new Map(systems.flatMap(({ record, names }) => names.map((name) => [systemKey(name), record.id])).reverse());
  return { entries, level, systemNamed: (levelled) => byName.get(systemKey(levelled)) };
}

// Each way of reading a query gives a judge, which ranks an entry or gives nothing.

/** "Shoushi 5.26", "Shoushi 5" and "5.26". */
function byNumber(query, { systemNamed }) {
  const [, name, number] = query.match(NUMBERED) ?? [];
  const system = name && systemNamed(name);
  const isMeant = (id) => (name ? id === `${system}.${number}` : number?.includes(".") && id?.endsWith(`.${number}`));
  return ({ record }) => isMeant(record.id) && { rank: AT_ADDRESS };
}

/** "077-1b" and "WYG Song shi 77-1b". */
function byFolio(query) {
  const [, before, juan, leaf] = query.match(FOLIO) ?? [];
  if (!leaf) return () => null;
  const work = nameKey(before.replace(/wyg|siku quanshu|siku/, ""));
  const isMeant = (folio) => folio.endsWith(` ${juan.padStart(3, "0")}-${leaf}`) && nameKey(folio.toLowerCase()).startsWith(work);
  return ({ record }) => {
    const folio = [record.folio ?? "", ...(record.cites ?? [])].find(isMeant);
    return folio && { rank: folio === record.folio ? AT_ADDRESS : CITES, folio };
  };
}

/** "day_name()" and "Almanac.eclipses". */
function byDottedName(query) {
  const name = query.match(CODE)?.[1];
  if (!name) return () => null;
  // The package offers tuibu.core.days.day_name as tuibu.day_name.
  const pattern = new RegExp(`(?:^|\\.)${name.replaceAll(".", "\\.(?:.*\\.)?")}$`);
  // A plain word more likely asks about its subject.
  const rank = /[._(]/.test(query) ? AT_ADDRESS : IS_NAME.code;
  return ({ record, dotted }) => dotted.some((each) => pattern.test(each)) && { rank: rank + (record.kind === "code" ? 0 : 0.5) };
}

function byPhrase(words, { systemNamed }, isUnfinished) {
  const pattern = phrasePattern(words, isUnfinished);
  const sound = soundPattern(words, isUnfinished);
  const whole = new RegExp(`^(?:the )?${pattern.source}$`, "u");
  const [key, system] = [nameKey(words.join(" ")), systemNamed(words.join(" "))];
  return ({ record, names, keys, texts }) => {
    const { kind } = record;
    const field = Object.keys(IN_FIELD).find((each) => pattern.test(texts[each]));
    const hit = (rank) => ({ rank, field, pattern });
    if (system && record.id === system) return hit(IS_NAME.system);
    if (keys.includes(key) || names.some((name) => whole.test(name))) return hit(IS_NAME[kind]);
    const heard = sound && record.sound?.match(sound)?.[0];
    if (heard && heard === record.sound) return hit(Math.max(IS_SOUND, IS_NAME[kind]));
    if (names.some((name) => pattern.test(name))) return hit(IN_NAME[kind]);
    if (pattern.test(texts.linked_as)) return hit(LINKED_AS);
    if (field) return hit(IN_FIELD[field] + AMONG_TEXTS[kind]);
    if (key.length < SHORTEST_SOUND) return null;
    return heard ? hit(HEARD) : sound?.test(record.sounds ?? "") && hit(HEARD + 1);
  };
}

/** Every word, anywhere. A system's name is true of all that is in the system. */
function byWordsApart(words, index, isUnfinished) {
  const telling = words.filter((word) => !isFiller(word));
  if (words.length < 2 || !telling.length) return () => null;
  const judges = telling.map((word, at) => {
    const judge = byPhrase([word], index, isUnfinished && at === telling.length - 1);
    const system = index.systemNamed(word);
    return (entry) => (system && entry.record.id?.startsWith(`${system}.`) ? { rank: IS_NAME.system } : judge(entry));
  });
  return (entry) => {
    if (!judges.every((judge) => judge(entry))) return null;
    const hits = judges.map((judge) => judge(entry));
    const marked = hits.filter(({ field }) => field);
    const pattern = new RegExp(marked.map((hit) => hit.pattern.source).join("|"), "u");
    return { rank: hits.reduce((sum, { rank }) => sum + rank, APART), field: marked[0]?.field, pattern };
  };
}

function scan(index, query, isUnfinished) {
  const words = wordsOf(query);
  const judges = [byNumber(query, index), byFolio(query), byDottedName(query), byPhrase(words, index, isUnfinished)];
  // The parts of an address or a name mean nothing apart.
  if (!CODE.test(query) && !FOLIO.test(query)) judges.push(byWordsApart(words, index, isUnfinished));
  const hits = index.entries.flatMap((entry) => {
    const [hit] = judges.map((judge) => judge(entry)).filter(Boolean).sort(byRank);
    return hit ? [{ ...hit, record: entry.record, levelled: entry.texts[hit.field] }] : [];
  });
  return hits.sort(byRank);
}

/**
 * Each hit has its `record`, and perhaps the `folio` asked for, or a `field` whose `levelled` text `pattern` matches.
 * Only if nothing is found is the last word taken as half typed.
 */
export async function search(typed) {
  loading ??= loadIndex();
  const index = await loading.catch((error) => {
    loading = null;
    throw error;
  });
  const query = index.level(typed).trim();
  if (!wordsOf(query).length) return [];
  const hits = scan(index, query, false);
  return hits.length ? hits : scan(index, query, true);
}
