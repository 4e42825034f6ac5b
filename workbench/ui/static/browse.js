
// Adds the keyboard of the lexicon table to `view`, which is view.js: keys that press buttons, and arrows between cells.

function attachTable({ model, el }) {
  let focused = el.querySelector(".browser")?.dataset.focus;

  function drawn() {
    for (const sheet of el.querySelectorAll("[data-top]")) {
      if (sheet.shows !== sheet.dataset.top) sheet.scrollTop = 0;
      sheet.shows = sheet.dataset.top;
    }
    const request = el.querySelector(".browser")?.dataset.focus;
    if (!request || request === focused) return;
    focused = request;
    const control = el.querySelector(`[name="${CSS.escape(request.slice(request.indexOf(" ") + 1))}"]`);
    control?.focus({ preventScroll: true });
    control?.closest(".editor")?.scrollIntoView({ block: "nearest", inline: "nearest" });
  }

  function neighbour(cell, key) {
    const row = { ArrowDown: cell.parentNode.nextElementSibling, ArrowUp: cell.parentNode.previousElementSibling }[key];
    const [onwards, back] = cell.closest("[dir]").dir === "rtl" ? ["ArrowLeft", "ArrowRight"] : ["ArrowRight", "ArrowLeft"];
    return row?.cells[cell.cellIndex] ?? { [onwards]: cell.nextElementSibling, [back]: cell.previousElementSibling }[key];
  }

  function pressed(event) {
    const { target, key, code } = event;
    if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing) return;
    const ownsKey = target.matches("[type=text], textarea") || (target.matches("button") && key === "Enter");
    const button = el.querySelector(`[data-keys~="${CSS.escape(code)}"] > button`);
    if (button && (key === "Escape" || !ownsKey)) {
      if (!event.repeat) button.click();
    } else if (target.matches(".sheet td") && key.startsWith("Arrow")) {
      neighbour(target, key)?.focus();
    } else if (target.matches(".sheet td") && key === " ") {
      target.parentNode.querySelector("[type=checkbox]")?.click();
    } else if (target.name === "find" && (key === "ArrowDown" || key === "Enter")) {
      el.querySelector(".sheet td[tabindex]")?.focus();
    } else return;
    event.preventDefault();
    event.stopPropagation();
  }

  el.addEventListener("keydown", pressed, true);
  model.on("change:frame", drawn);
  return () => model.off("change:frame", drawn);
}

export default {
  ...view,
  render(context) {
    const stops = [view.render(context), attachTable(context)];
    return () => stops.forEach((stop) => stop?.());
  },
};
