// A figure to drag. Python has worked out every frame; the sliders, or a pointer on the drawing, pick one.
// A frame is [handles, words, ...parts], as scripts/sitegen/lessons/frames.py writes it.

/** Pixels that a finger must move sideways before it is dragging, and not scrolling. */
const SLOP = 6;
/** Where a path crosses itself, a drag keeps to the frames beside it unless others are so many units nearer. */
const RELUCTANCE = 14;
const BESIDE = 16;

class Figure {
  constructor(figure) {
    this.frames = JSON.parse(figure.querySelector("script").textContent);
    this.sliders = [...figure.querySelectorAll("input")];
    this.drawing = figure.querySelector("svg");
    this.caption = figure.querySelector("figcaption");
    figure.addEventListener("input", () => this.#show());
    this.drawing.addEventListener("pointerdown", (event) => this.#press(event));
    this.#show();
  }

  get #index() {
    return this.sliders.reduce((index, { max, valueAsNumber }) => index * (Number(max) + 1) + valueAsNumber, 0);
  }

  set #index(index) {
    let rest = index;
    for (const slider of [...this.sliders].reverse()) {
      const length = Number(slider.max) + 1;
      slider.value = rest % length;
      rest = Math.floor(rest / length);
    }
    this.#show();
  }

  #show() {
    const [, words, ...parts] = this.frames[this.#index];
    for (const element of this.drawing.querySelectorAll("[data-part]")) {
      const part = parts[element.dataset.part];
      if (element.matches("polyline")) element.setAttribute("points", part);
      else element.setAttribute("transform", `translate(${part})`);
    }
    this.caption.textContent = words;
    for (const slider of this.sliders) slider.setAttribute("aria-valuetext", words);
  }

  #pick({ clientX, clientY }, reluctance) {
    const box = this.drawing.getBoundingClientRect();
    const scale = this.drawing.viewBox.baseVal.width / box.width;
    const [x, y, now] = [(clientX - box.left) * scale, (clientY - box.top) * scale, this.#index];
    const costs = this.frames.map(([handles], index) => {
      const distance = Math.min(...handles.map(([across, down]) => Math.hypot(across - x, down - y)));
      return distance + (Math.abs(index - now) > BESIDE ? reluctance : 0);
    });
    const nearest = costs.indexOf(Math.min(...costs));
    if (nearest === now) return;
    this.#index = nearest;
    // A quick hand may be farther along the path than the frames beside the last one.
    this.#pick({ clientX, clientY }, reluctance);
  }

  #press(down) {
    if (down.button || !down.isPrimary) return;
    const listening = new AbortController();
    const listen = (type, handle) => this.drawing.addEventListener(type, handle, { signal: listening.signal });
    let isDragging = down.pointerType === "mouse";
    if (isDragging) this.#pick(down, 0);
    this.drawing.setPointerCapture(down.pointerId);
    listen("pointermove", (move) => {
      const across = Math.abs(move.clientX - down.clientX);
      if (isDragging) this.#pick(move, RELUCTANCE);
      else if (across > Math.max(SLOP, Math.abs(move.clientY - down.clientY))) {
        isDragging = true;
        this.#pick(move, 0);
      }
    });
    listen("pointerup", (up) => {
      if (!isDragging) this.#pick(up, 0);
      listening.abort();
    });
    listen("pointercancel", () => listening.abort());
  }
}

// On paper, the figures show the case that the prose describes.
addEventListener("beforeprint", () => {
  for (const slider of document.querySelectorAll(".frames input")) {
    slider.value = slider.defaultValue;
    slider.dispatchEvent(new Event("input", { bubbles: true }));
  }
});

export function mount(figure) {
  new Figure(figure);
  figure.classList.add("ready");
}
