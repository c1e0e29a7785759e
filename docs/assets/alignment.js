// Pointing at a segment of the Chinese, at its translation or at a step marks all three. A step also marks its own clause.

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

const segmentOf = (node) => node.closest("[data-segment]")?.dataset.segment;

/** Each step with the spans of its clause, and their segments. Where the same words recur, a step takes the next after the last step's. */
function link(passage) {
  const texts = [...passage.querySelectorAll(':scope > .original, :scope > .translation > [lang="en"]')];
  // The whole working quotes each clause in its step, which names its segments.
  const pairs = [...passage.querySelectorAll("[data-segments]")].map((step) => ({ step, spans: [], segments: step.dataset.segments.split(" ") }));
  let last = 0;
  for (const step of passage.querySelectorAll("[data-clause]")) {
    const clause = levelled(step.dataset.clause.replace(/[*`]/g, ""));
    const text = texts.find((each) => levelled(each.textContent).includes(clause));
    if (!text) continue;
    const words = levelled(text.textContent);
    last = words.includes(clause, last) ? words.indexOf(clause, last) : words.indexOf(clause);
    const spans = wrap(text, last, last + clause.length);
    pairs.push({ step, spans, segments: spans.map(segmentOf) });
  }
  return pairs;
}

/** The steps that go with an element, and all the text that does. */
function matching(target) {
  const passage = target.closest?.("[data-passage], .compared, .computation");
  if (!passage) return { steps: [], text: [] };
  if (!links.has(passage)) links.set(passage, link(passage));
  const [pairs, segment] = [links.get(passage), segmentOf(target)];
  const own = pairs.filter(({ step, spans }) => [step, ...(segment ? [] : spans)].some((each) => each.contains(target)));
  const chosen = segment ? pairs.filter(({ segments }) => segments.includes(segment)) : own;
  const numbers = [segment, ...own.flatMap(({ segments }) => segments)];
  const segments = [...passage.querySelectorAll("[data-segment]")].filter((each) => numbers.includes(each.dataset.segment));
  return { steps: chosen.map(({ step }) => step), text: [...segments, ...own.flatMap(({ spans }) => spans)] };
}

function mark({ target }) {
  for (const node of marked) node.classList.remove("marked");
  marked = Object.values(matching(target)).flat();
  for (const node of marked) node.classList.add("marked");
}

/** Choosing a piece of the text unfolds its steps. */
function unfold({ target }) {
  if (!target.closest(".clause, [data-segment]") || target.closest("a") || !getSelection().isCollapsed) return;
  for (const step of matching(target).steps) step.closest("details")?.setAttribute("open", "");
}

function forget({ target }) {
  const passage = target.closest(".passage");
  for (const span of passage?.querySelectorAll(".clause") ?? []) span.replaceWith(...span.childNodes);
  links.delete(passage);
}

for (const event of ["pointerover", "focusin"]) document.addEventListener(event, mark);
for (const event of ["tuibu:result", "tuibu:adopted"]) document.addEventListener(event, forget);
document.addEventListener("click", unfold);
document.addEventListener("keydown", (event) => event.key === "Enter" && unfold(event));
