// Comboboxes that search the library, or the project's names, as one types.
import { becomePicker, namesAddress, withName } from "./names.js";

const TALLEST = 280; // px

// The list is fixed to the window, so no scrolling pane cuts it off. It opens on the side that has the room.
function place(input, list) {
  const box = input.getBoundingClientRect();
  const { clientWidth, clientHeight } = document.documentElement;
  const below = (visualViewport?.height ?? clientHeight) - box.bottom;
  const opensUp = below < Math.min(list.scrollHeight, TALLEST) && box.top > below;
  Object.assign(list.style, {
    minWidth: `${box.width}px`,
    maxHeight: `${Math.min(TALLEST, (opensUp ? box.top : below) - 8)}px`,
    top: opensUp ? "auto" : `${box.bottom + 2}px`,
    bottom: opensUp ? `${clientHeight - box.top + 2}px` : "auto",
    left: 0,
  });
  list.style.left = `${Math.max(4, Math.min(box.left, clientWidth - list.offsetWidth - 4))}px`;
}

export function attachPickers(form) {
  let latest = 0;
  const isPicker = (event) => event.target.matches("[role=combobox]") || becomePicker(form, event.target);
  const listOf = (input) => document.getElementById(input.getAttribute("aria-controls"));

  function close(input) {
    latest += 1;
    listOf(input).hidden = true;
    input.setAttribute("aria-expanded", "false");
    input.removeAttribute("aria-activedescendant");
  }

  function choose(input, option) {
    const { value } = option.dataset;
    if ("names" in input.dataset) withName(input, value);
    else input.value = value;
    input.dispatchEvent(new Event("input", { bubbles: true }));
    // A mark is followed by the list of its values.
    if (!value.endsWith(".")) close(input);
  }

  function optionFor(input, [name, hint], index) {
    const option = document.createElement("li");
    const small = document.createElement("small");
    small.textContent = hint;
    option.append(name, small);
    option.id = `${input.id}-${index}`;
    option.dataset.value = name;
    option.setAttribute("role", "option");
    option.addEventListener("click", () => choose(input, option));
    return option;
  }

  async function open(input, typed) {
    const request = (latest += 1);
    const { code, units } = form.elements;
    const query = new URLSearchParams({ [input.name]: "", field: input.name, q: typed, code: code.value, units: units.value });
    const address = "names" in input.dataset ? namesAddress(form, input, typed) : `${form.dataset.suggestions}?${query}`;
    const response = address && (await fetch(address).catch(() => null));
    const { suggestions } = response?.ok ? await response.json() : { suggestions: [] };
    if (request !== latest) return;
    const list = listOf(input);
    list.replaceChildren(...suggestions.map((suggestion, index) => optionFor(input, suggestion, index)));
    list.hidden = !suggestions.length;
    place(input, list);
    input.setAttribute("aria-expanded", !list.hidden);
    input.removeAttribute("aria-activedescendant");
  }

  function move(input, step) {
    const options = [...listOf(input).children];
    const current = options.findIndex((option) => option.ariaSelected === "true");
    if (!options.length) return;
    const next = options.at(current < 0 && step < 0 ? -1 : (current + step) % options.length);
    for (const option of options) option.ariaSelected = option === next;
    input.setAttribute("aria-activedescendant", next.id);
    next.scrollIntoView({ block: "nearest" });
  }

  function follow(event) {
    const input = form.querySelector("[aria-expanded=true]");
    if (input && event.target !== listOf(input)) place(input, listOf(input));
  }

  addEventListener("scroll", follow, true);
  addEventListener("resize", follow);
  form.addEventListener("input", (event) => isPicker(event) && open(event.target, event.target.value));
  form.addEventListener("click", (event) => isPicker(event) && open(event.target, ""));
  form.addEventListener("focusout", (event) => isPicker(event) && close(event.target));
  // Pressing on the list must not take the focus from its field.
  form.addEventListener("mousedown", (event) => event.target.closest("[role=listbox]") && event.preventDefault());
  form.addEventListener("keydown", (event) => {
    if (!isPicker(event)) return;
    const input = event.target;
    const list = listOf(input);
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    const selected = !list.hidden && list.querySelector("[aria-selected=true]");
    if (step) {
      event.preventDefault();
      if (list.hidden) open(input, "");
      else move(input, step);
    } else if (event.key === "Enter" && selected) {
      choose(input, selected);
    } else if (event.key === "Enter" || event.key === "Escape") {
      close(input);
    }
  });
}
