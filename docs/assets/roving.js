// An element with `data-roving` is one tab stop, and the arrow keys move among the things in it.
// Without this script each of them is a stop of its own.

import { message } from "./messages.js";

const ITEMS = "a[href], button, summary, [data-segment], [data-clause], [tabindex]";
const OWN_STOPS = "form *, .scrolling, input, select, textarea";
const ROW = "tr, .register > li";
let byKeyboard = false;

function groupOf(element) {
  const inner = element.closest?.("[data-roving]");
  return inner && (groupOf(inner.parentElement) ?? inner);
}

const itemsOf = (group) => [...group.querySelectorAll(ITEMS)].filter((each) => !each.matches(OWN_STOPS));
/** The nearest such fold that can hide an item. A summary's own fold cannot. */
const foldOf = (item, selector) => (item.matches("summary") ? item.parentElement : item).parentElement.closest(selector);
const isVisible = (item) => !foldOf(item, "details:not([open])") && item.getClientRects().length > 0;

/** The stop is the focused item, so that Tab leaves the group, and otherwise one that is never folded away. */
function setStop(group, focused) {
  const items = itemsOf(group);
  const lasting = items.filter((each) => !group.contains(foldOf(each, "details")) && !each.closest("[hidden]"));
  const stop = focused ?? lasting.find((each) => "firstStop" in each.dataset) ?? lasting[0];
  for (const item of items) item.tabIndex = item === stop ? 0 : -1;
}

export function setStops(within) {
  const groups = [...within.querySelectorAll("[data-roving]")].filter((each) => groupOf(each) === each);
  for (const group of groups) setStop(group, itemsOf(group).find((each) => each === document.activeElement));
}

function destination(items, from, key) {
  const [before, after] = [items.slice(0, items.indexOf(from)), items.slice(items.indexOf(from) + 1)];
  // The parts of a segment that runs into a commentary are one place.
  const isOther = (each) => !from.dataset.segment || each.dataset.segment !== from.dataset.segment;
  const row = from.closest(ROW);
  const inOtherRow = (each) => (row ? each.closest(ROW) !== row : isOther(each));
  if (key === "ArrowRight") return after.find(isOther) ?? from;
  if (key === "ArrowLeft") return before.findLast(isOther) ?? from;
  // After a click, these keys still scroll the page.
  if (!byKeyboard) return undefined;
  const above = before.findLast(inOtherRow);
  const startOfRowAbove = row && above?.closest(ROW) ? items.find((each) => above.closest(ROW).contains(each)) : above;
  return { ArrowDown: after.find(inOtherRow), ArrowUp: startOfRowAbove, Home: items[0], End: items.at(-1) }[key];
}

document.addEventListener("keydown", (event) => {
  const { target, key } = event;
  if (key === "Tab") byKeyboard = true;
  const group = groupOf(target);
  if (!group || event.altKey || event.ctrlKey || event.metaKey || event.shiftKey || !/^(Arrow|Home|End)/.test(key)) return;
  const items = itemsOf(group).filter(isVisible);
  const next = items.includes(target) && destination(items, target, key);
  if (!next) return;
  event.preventDefault();
  byKeyboard = true;
  next.focus();
});

document.addEventListener("pointerdown", () => (byKeyboard = false));
document.addEventListener("focusin", ({ target }) => {
  const group = groupOf(target);
  const items = group ? itemsOf(group) : [];
  const isInGroup = items.includes(target);
  if (isInGroup) setStop(group, target);
  document.body.dataset.keys = isInGroup && byKeyboard && items.length > 1 ? message("← → move within this part") : "";
});
document.addEventListener("focusout", ({ target, relatedTarget }) => {
  const group = groupOf(target);
  if (group && !itemsOf(group).includes(relatedTarget)) setStop(group);
  document.body.dataset.keys = "";
});

for (const event of ["tuibu:result", "tuibu:adopted"]) document.addEventListener(event, ({ target }) => setStops(target));
window.document$.subscribe(() => setStops(document));
