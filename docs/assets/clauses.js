// Pointing at a step marks the clause that orders it, and pointing at a clause marks its steps.

const links = new WeakMap();
let marked = [];

const levelled = (text) => text.replace(/[‘’]/g, "'").replace(/[“”]/g, '"').replace(/\s/g, " ");

function textNodes(container) {
  const walker = document.createTreeWalker(container, NodeFilter.SHOW_TEXT);
  const nodes = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes;
}

/** Wrap the characters from `start` to `end` in spans, one for each text node that they cross. */
function wrap(container, start, end) {
  const spans = [];
  let offset = 0;
  for (let node of textNodes(container)) {
    const [from, to] = [Math.max(start - offset, 0), Math.min(end - offset, node.length)];
    offset += node.length;
    if (from >= to) continue;
    if (to < node.length) node.splitText(to);
    if (from > 0) node = node.splitText(from);
    const span = document.createElement("span");
    span.className = "clause";
    node.replaceWith(span);
    span.append(node);
    spans.push(span);
  }
  return spans;
}

/** Each step with the spans of its clause. Where the same words recur, a step takes the next after the last step's. */
function link(passage) {
  const texts = [...passage.querySelectorAll('.original, .translation > [lang="en"]')];
  const pairs = [];
  let last = 0;
  for (const step of passage.querySelectorAll("[data-clause]")) {
    const clause = levelled(step.dataset.clause.replace(/[*`]/g, ""));
    const text = texts.find((each) => levelled(each.textContent).includes(clause));
    if (!text) continue;
    const words = levelled(text.textContent);
    last = words.includes(clause, last) ? words.indexOf(clause, last) : words.indexOf(clause);
    pairs.push({ step, spans: wrap(text, last, last + clause.length) });
  }
  return pairs;
}

function pairsAt(target) {
  const passage = target.closest?.(".passage.runs, .compared");
  if (!passage) return [];
  if (!links.has(passage)) links.set(passage, link(passage));
  const touched = (node) => node.contains(target) || (target.matches("a") && target.contains(node));
  return links.get(passage).filter(({ step, spans }) => touched(step) || spans.some(touched));
}

function mark({ target }) {
  for (const node of marked) node.classList.remove("marked");
  marked = pairsAt(target).flatMap(({ step, spans }) => [step, ...spans]);
  for (const node of marked) node.classList.add("marked");
}

document.addEventListener("pointerover", mark);
document.addEventListener("focusin", mark);

document.addEventListener("click", ({ target }) => {
  if (!target.matches(".clause") || target.closest("a")) return;
  for (const { step } of pairsAt(target)) step.closest("details")?.setAttribute("open", "");
});

function forget({ target }) {
  const passage = target.closest(".passage");
  for (const span of passage?.querySelectorAll(".clause") ?? []) span.replaceWith(...span.childNodes);
  links.delete(passage);
}

document.addEventListener("tuibu:result", forget);
document.addEventListener("tuibu:adopted", forget);
