// A query's words, and the patterns that find them in a text.

const WORD = /\p{Script=Han}+|(?:(?!\p{Script=Han})[\p{L}\p{N}]|(?<=\d)[.,](?=\d))+/gu;
const HAN = /\p{Script=Han}/u;
const GAP = "[^\\p{L}\\p{N}]*";
// 5.26 is no part of 15.26 or of 5.263, but it is of shoushi.5.26.
const BEGINS = "(?<![a-z\\d]|\\d[.,](?=\\d))";
const ENDS = "(?![a-z\\d]|(?<=\\d)[.,]\\d)";
const FILLERS = new Set("a an and are do does for how i in is of on the to what".split(" "));
// Each ending, and what the plain word may have in its place. The least stem keeps "thing" from finding "the".
const ENDINGS = [
  [/(?<=..)ies$/, "y"],
  [/(?<=ss|x|ch|sh)es$/, ""],
  [/(?<=..[^s])s$/, ""],
  [/(?<=....)(ed|ing|ers?|ations?)$/, ""],
  [/(?<=...)(ed|ing|ations?)$/, "e"],
  [/(?<=ver)sions?$/, "t"],
];

/** Levels scripts, case and accents. A text keeps its length, so a place in one form is the same in the other. */
export function leveller(fold) {
  const known = new Map(Object.entries(fold));
  const plain = (char) => {
    if (!known.has(char)) known.set(char, char.length > 1 ? char : char.normalize("NFKD")[0]);
    return known.get(char).padEnd(char.length, "\u200b");
  };
  return (text) => text.replace(/[^ -~]/gu, plain).toLowerCase();
}

/** Runs of Chinese, words and numbers. */
export const wordsOf = (levelled) => (levelled.replaceAll("\u200b", "").match(WORD) ?? []).map((word) => word.replaceAll(",", ""));

export const isFiller = (word) => FILLERS.has(word);

/** A name without its article, spaces or punctuation, so that Shou-shih is "shou shih" and dongzhi "dong zhi". */
export const nameKey = (levelled) => wordsOf(levelled.replace(/^the /, "")).join("");

function inflected(plain) {
  const stem = plain.replace(/e$/, "");
  const plural = plain.replace(/(?<=[^aeiou])y$/, "ie").replace(/(?<=s|x|ch|sh)$/, "e") + "s";
  return plain.length < 3 ? [plain] : [plain, plural, ...(plain.length > 3 ? [`${stem}ed`, `${stem}ing`] : [])];
}

function source(word, isUnfinished) {
  if (HAN.test(word)) return [...word].join(GAP);
  const bases = ENDINGS.filter(([ending]) => ending.test(word)).map((rule) => word.replace(...rule));
  const forms = /^[a-z]+$/.test(word) ? [word, ...bases].flatMap(inflected) : [word];
  const either = forms.join("|").replaceAll(".", "\\.").replace(/(?<=\d)(?=\d)/g, ",?");
  return `${BEGINS}(?:${either})${isUnfinished ? "[a-z\\d]*" : ENDS}`;
}

/** Finds the words in a row: Chinese across punctuation, and English as whole words in any inflection. */
export function phrasePattern(words, isUnfinished = false) {
  return new RegExp(words.map((word, at) => source(word, isUnfinished && at === words.length - 1)).join(GAP), "u");
}

/** Finds the words as pinyin among spaced syllables, however the reader has spaced them. Null if they cannot be. */
export function soundPattern(words, isUnfinished = false) {
  const letters = words.join("").replaceAll("v", "u");
  return /^[a-z]+$/.test(letters) ? new RegExp(`\\b${[...letters].join(" ?")}${isUnfinished ? "" : "\\b"}`) : null;
}
