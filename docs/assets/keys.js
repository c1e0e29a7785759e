// The site has one hotkey: / for search.

// The theme's keys for the next and the previous page, which it listens for on the window.
const THEMES_KEYS = ["n", "p", ".", ","];

document.addEventListener("keydown", (event) => {
  if (THEMES_KEYS.includes(event.key)) event.stopPropagation();
  const isTyping = event.target.closest?.("input, textarea, select");
  if (event.key !== "/" || isTyping || event.ctrlKey || event.metaKey || event.altKey) return;
  event.preventDefault();
  [...document.querySelectorAll(".header-search > *")].find((each) => each.offsetParent)?.focus();
});
