// The reader's place on a long page, which must not move when what is above it changes in height.

const READING_LINE = 32;

/** The passage that stands just under the sticky lines, if the reader has come as far as one. */
export function passageInView() {
  const passages = [...document.querySelectorAll("[data-passage][id], .computation[id]")].filter((each) => each.offsetParent);
  if (!passages.length) return undefined;
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const line = isAtEnd ? innerHeight / 2 : parseFloat(getComputedStyle(passages[0]).scrollMarginTop) + READING_LINE;
  return passages.findLast((each) => each.getBoundingClientRect().top <= line);
}

export function place() {
  const passage = scrollY ? passageInView() : undefined;
  return { scrolled: scrollY, id: passage?.id, top: passage?.getBoundingClientRect().top };
}

export function returnTo({ scrolled, id, top }) {
  const passage = id && document.getElementById(id);
  scrollTo(0, passage ? scrollY + passage.getBoundingClientRect().top - top : scrolled);
}

export function keepingPlace(change) {
  const before = place();
  change();
  if (before.id) returnTo(before);
}
