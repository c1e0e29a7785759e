// Moves the mark on each plot that follows an example. views/points.py gives the point, in the plot's units.

import { passageOf } from "./form-address.js";
import { cataloguePath } from "./messages.js";
import { calculator } from "./runtime.js";
import { root } from "./site.js";

const LABEL_OFFSET = [10, 15];

/** A value's place in the drawing, and how far along its axis that is. */
function placed(scale, value) {
  const [low, high, start, end] = scale.split(" ").map(Number);
  const share = (value - low) / (high - low);
  return { share, at: start + share * (end - start) };
}

function move(figure, point) {
  const { xScale, yScale } = figure.querySelector("[data-x-scale]").dataset;
  const [x, y] = [placed(xScale, point?.dataset.x), placed(yScale, point?.dataset.y)];
  const isOnPlot = [x, y].every(({ share }) => share >= 0 && share <= 1);
  if (!figure.classList.toggle("has-case", isOnPlot)) return;
  const mark = figure.querySelector(".case-point");
  mark.setAttribute("transform", `translate(${x.at} ${y.at})`);
  const label = mark.querySelector("text");
  label.textContent = point.textContent;
  label.setAttribute("x", x.share < 0.5 ? LABEL_OFFSET[0] : -LABEL_OFFSET[0]);
  label.setAttribute("y", y.share > 0.5 ? LABEL_OFFSET[1] : -LABEL_OFFSET[1]);
  label.setAttribute("text-anchor", x.share < 0.5 ? "start" : "end");
}

async function follow(box) {
  const figures = document.querySelectorAll(`[data-follows="${passageOf(box.querySelector("form"))}"]`);
  if (!figures.length) return;
  // The old point goes at once, so that none is ever shown beside another case's result.
  for (const figure of figures) figure.classList.remove("has-case");
  const result = box.querySelector("[data-result]");
  const { query } = result.dataset;
  const job = { view: "points", fields: [...new URLSearchParams(query)], root, cataloguePath };
  const answer = await calculator.ask(job, () => {}).catch(() => ({}));
  if (result.dataset.query !== query) return;
  const points = document.createRange().createContextualFragment(answer.html ?? "");
  for (const figure of figures) move(figure, points.querySelector(`[data-point="${figure.dataset.plot}"]`));
}

for (const event of ["tuibu:result", "tuibu:adopted"]) document.addEventListener(event, ({ target }) => follow(target));
