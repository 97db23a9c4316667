// A table's grid: telling Go which part of it to draw, and moving in it by keyboard.

/** @type {Element | undefined} The element in which the grid scrolls. */
let gridView;
// It waits for the paint, which would otherwise be held up.
const gridSizeWatcher = new ResizeObserver(() => nextTask(() => reportGridView("")));

/** @param {Element} view */
function watchGrid(view) {
  if (view === gridView) return;
  gridView = view;
  gridSizeWatcher.disconnect();
  // Not the view itself, whose height follows from what is drawn in it.
  gridSizeWatcher.observe(view.previousElementSibling ?? view);
  view.addEventListener("scroll", () => reportGridView("moving"), { passive: true });
}

addEventListener("resize", () => reportGridView(""));

/** @param {"moving" | ""} arg */
function reportGridView(arg) {
  const view = gridView;
  if (!view?.clientWidth) return;
  const hadKeyboard = view.contains(document.activeElement);
  const numbers = [view.scrollLeft, view.scrollTop, view.clientWidth, parseFloat(getComputedStyle(view).maxHeight)];
  dispatch(view.getAttribute("data-scroll") ?? "", { arg, value: numbers.map(Math.round).join(" ") });
  // A cell that has scrolled far out of view is no longer on the page.
  if (!hadKeyboard || view.contains(document.activeElement)) return;
  const first = view.querySelector('[tabindex="0"]');
  if (first instanceof HTMLElement) first.focus({ preventScroll: true });
}

/** @param {KeyboardEvent} event */
function onGridKey(event) {
  const cell = event.target instanceof Element ? event.target.closest(".cells td") : null;
  if (!(cell instanceof HTMLTableCellElement)) return;
  // Keys can come faster than scroll events, and the neighbours must be there.
  reportGridView("moving");
  const row = cell.parentElement;
  const next = {
    ArrowLeft: cell.previousElementSibling,
    ArrowRight: cell.nextElementSibling,
    ArrowUp: row?.previousElementSibling?.children[cell.cellIndex],
    ArrowDown: row?.nextElementSibling?.children[cell.cellIndex],
  }[event.key];
  event.preventDefault();
  if (!event.key.startsWith("Arrow")) cell.click();
  else if (next instanceof HTMLElement && next.matches("td")) {
    next.focus({ preventScroll: true });
    next.scrollIntoView({ block: "nearest", inline: "nearest" });
  }
}
