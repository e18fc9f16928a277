// The check page's conveniences: completed units, hints that follow the units, warnings at their fields, and keys.
import { completeUnits } from "./units.js";

const form = document.getElementById("inputs");
const result = document.getElementById("result");
const REMEMBERED = ["units", "code"]; // checks/views/preferences.py reads them.
const A_YEAR = 365 * 24 * 60 * 60;

const fieldNamed = (name) => document.getElementById(`f-${name}`);

function showHints() {
  const hints = JSON.parse(document.getElementById("hints")?.textContent ?? "{}");
  for (const [name, [placeholder, help]] of Object.entries(hints)) {
    const field = fieldNamed(name);
    if (field?.matches("[placeholder]")) field.placeholder = placeholder;
    field?.closest(".field").querySelector(".remarks .help")?.replaceChildren(help);
  }
}

function markUnusual() {
  for (const field of form.querySelectorAll(".unusual")) field.classList.remove("unusual");
  for (const link of result.querySelectorAll("[data-unusual]")) fieldNamed(link.dataset.unusual)?.classList.add("unusual");
}

result.addEventListener("htmx:afterSwap", () => {
  showHints();
  markUnusual();
});
result.addEventListener("click", (event) => {
  const field = fieldNamed(event.target.closest('a[href^="#f-"]')?.getAttribute("href").slice(3));
  if (!field) return;
  event.preventDefault();
  field.closest("details")?.setAttribute("open", "");
  field.focus();
  field.select?.();
});
form.addEventListener("input", ({ target }) => {
  if (REMEMBERED.includes(target.name)) document.cookie = `alucheck-${target.name}=${target.value}; path=/; max-age=${A_YEAR}; samesite=lax`;
});
document.addEventListener("keydown", (event) => {
  const save = document.getElementById("save");
  if (!save || event.key !== "s" || !(event.ctrlKey || event.metaKey)) return;
  event.preventDefault();
  save.click();
});

// The verdict stays in sight when the page is scrolled down to the working.
addEventListener("scroll", () => document.getElementById("peek").classList.toggle("needed", scrollY > 300), { passive: true });

completeUnits(form);
markUnusual();
