// A lesson ends at the whole working, and that link follows the case in the example that gives the answer.

export function mount(lesson) {
  const result = document.getElementById(lesson.dataset.answer).querySelector("[data-result]");
  const link = lesson.querySelector(':scope > section:last-child a[href*="working/?"]');
  const follow = () => (link.search = result.dataset.query ?? link.search);
  new MutationObserver(follow).observe(result, { attributeFilter: ["data-query"] });
  follow();
}
