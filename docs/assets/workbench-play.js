// Play on the Sky page. Python gives runs of days ahead of time; this turns the wheel's parts from one day to the next.
// The moving wheel and heading are stand-ins. Address, fields and result stay as they were until a pause, so they agree
// however the page is left.

import { fieldsOf } from "./form-fields.js";
import { showLoading } from "./form-job.js";
import { cataloguePath, message } from "./messages.js";
import { calculator } from "./runtime.js";
import { root } from "./site.js";
import { showFailure, showMessage } from "./status.js";

const GLIDING_MS_A_DAY = 125;
const STEPPING_MS_A_DAY = 500;
const DAYS_IN_HAND = 16;
/** A hidden tab draws no frames, and should not leap when it is shown again. */
const LONGEST_FRAME_MS = 100;
const isCalm = matchMedia("(prefers-reduced-motion: reduce)");

const between = (from, to = from, part) => from + (((to - from + 540) % 360) - 180) * part;

/** Setting an attribute restyles its element, even if the value is the same. */
function update(element, name, value) {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

function turn(wheel, angleOf) {
  for (const each of wheel.querySelectorAll("[data-turned], [data-upright]")) {
    const { turned, upright } = each.dataset;
    update(each, "transform", `rotate(${(turned ? angleOf(turned) : -angleOf(upright)).toFixed(2)})`);
  }
  for (const name of wheel.querySelectorAll("[data-top]")) {
    const top = (angleOf(name.parentNode.dataset.turned) + Number(name.dataset.top) + 450) % 360;
    update(name, "visibility", top < 180 ? "visible" : "hidden");
  }
}

/** One playing, from the result's day until it is stopped. */
class Playing {
  #days = [];
  #part = 0;
  #next;
  #isAsking = false;
  #isStopped = false;
  #lastFrame;
  #shown;
  #wheel;
  #heading;

  constructor(box, form, onEnd) {
    Object.assign(this, { form, onEnd, status: box.querySelector(".status"), sky: box.querySelector(".bench-sky") });
    this.fields = fieldsOf(form).filter(([name]) => name !== "date");
    this.#next = this.sky.dataset.day;
    requestAnimationFrame((now) => this.#frame(now));
  }

  async #askForMore() {
    this.#isAsking = true;
    const job = { view: "workbench.sky_run", fields: [...this.fields, ["date", this.#next]], root, cataloguePath };
    if (!calculator.ready) showLoading(this.status);
    try {
      const { html } = await calculator.ask(job, (data) => data.type === "loading" && showLoading(this.status, data));
      if (this.#isStopped) return;
      // The pause's own result will say what Python refused.
      if (!html) return this.onEnd();
      if (this.status.firstChild) showMessage(this.status);
      const holder = document.createRange().createContextualFragment(html).firstChild;
      const { days, layout, next } = JSON.parse(holder.dataset.run);
      this.#days.push(...days.map((day) => ({ ...day, layout, wheel: holder.firstChild })));
      this.#next = next;
      this.#isAsking = false;
    } catch (error) {
      if (!this.#isStopped) this.onEnd(error);
    }
  }

  #frame(now) {
    if (this.#isStopped || !this.form.isConnected) return;
    requestAnimationFrame((time) => this.#frame(time));
    const elapsed = Math.min(now - (this.#lastFrame ?? now), LONGEST_FRAME_MS);
    this.#lastFrame = now;
    if (this.#next && !this.#isAsking && this.#days.length < DAYS_IN_HAND) this.#askForMore();
    if (this.#days.length < 2) return this.#next || this.onEnd();
    this.#part += elapsed / (isCalm.matches ? STEPPING_MS_A_DAY : GLIDING_MS_A_DAY);
    if (this.#part >= 1) {
      this.#days.shift();
      this.#part = this.#days.length > 1 ? this.#part - 1 : 0;
    }
    const [today, tomorrow = today] = this.#days;
    this.#showDay(this.#part < 0.5 ? today : tomorrow);
    if (!isCalm.matches) turn(this.#wheel, (name) => between(today.angles[name] ?? tomorrow.angles[name], tomorrow.angles[name], this.#part));
  }

  #showDay(day) {
    if (day === this.#shown) return;
    if (!this.#heading) this.#standInForHeading();
    if (day.layout !== this.#shown?.layout) {
      this.#wheel?.remove();
      this.#wheel = day.wheel;
      this.#wheel.classList.add("stand-in");
      this.sky.querySelector("svg").after(this.#wheel);
    }
    this.#shown = day;
    this.#heading.firstElementChild.innerHTML = day.words.title;
    for (const each of this.#wheel.querySelectorAll("[data-says]")) each.firstChild.data = day.words[each.dataset.says];
    if (isCalm.matches) turn(this.#wheel, (name) => day.angles[name]);
  }

  #standInForHeading() {
    const own = this.sky.querySelector("hgroup");
    this.#heading = Object.assign(own.cloneNode(true), { className: "stand-in" });
    this.#heading.style.height = `${own.getBoundingClientRect().height}px`;
    this.#heading.lastElementChild.textContent = message("The figures below stay at {date} until you pause.", { date: this.sky.dataset.day });
    own.after(this.#heading);
  }

  /** Come to rest on the day in the heading. */
  stop() {
    this.#isStopped = true;
    if (this.#shown) turn(this.#wheel, (name) => this.#shown.angles[name]);
  }

  get date() {
    return this.#shown?.date;
  }
}

export function mount(box) {
  const [form, result] = [box.querySelector("form"), box.querySelector("[data-result]")];
  const button = form.querySelector("[data-play]");
  let isWanted = false;
  let playing = null;

  function want(toPlay) {
    isWanted = toPlay;
    button.textContent = toPlay ? message("Pause") : message("Play");
    playing?.stop();
    // A result that is on its way gives the day to start from.
    playing = toPlay && result.dataset.state !== "running" ? new Playing(box, form, pause) : null;
  }

  /** Stop, with the day that is drawn in the form. */
  function rest() {
    if (playing?.date) form.elements.date.value = playing.date;
    want(false);
  }

  function abandon() {
    want(false);
    for (const each of result.querySelectorAll(".stand-in")) each.remove();
  }

  function pause(error) {
    if (error) {
      abandon();
      return showFailure(box.querySelector(".status"), error, () => want(true));
    }
    const wasPlaying = playing;
    rest();
    if (wasPlaying) form.requestSubmit();
  }

  function press({ target }) {
    if (target === button && !isWanted) want(true);
    else if (target === button || target.dataset.step) pause();
  }

  // These come before the form's own listeners, which read the date.
  box.addEventListener("click", press, { capture: true });
  for (const event of ["change", "submit"]) box.addEventListener(event, () => playing && rest(), { capture: true });
  form.elements.date.addEventListener("focus", () => pause());
  box.addEventListener("tuibu:filled", abandon);
  box.addEventListener("tuibu:result", () => isWanted && want(true));
  new MutationObserver(() => result.dataset.state === "error" && abandon()).observe(result, { attributeFilter: ["data-state"] });
}
