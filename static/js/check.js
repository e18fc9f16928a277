// What the check page does between HTMX's recomputes.
import { attachPickers } from "./picker.js";
import { attachRows } from "./rows.js";
import { hideUnitsThatAreTyped, keepUnitsOnSwitch } from "./units.js";

const form = document.getElementById("inputs");
const offline = document.getElementById("offline");
let edits = 0;
let editsSent = 0;
let shown; // The inputs whose result is on the page.
let sent; // Those whose result is on its way.
let titleWaits = false;

function inputsNow() {
  const values = new URLSearchParams(new FormData(form));
  const title = values.get("title");
  values.delete("title");
  return { title, others: values.toString() };
}

function isOnlyRetitled(earlier) {
  const now = inputsNow();
  return earlier?.others === now.others && earlier.title !== now.title;
}

const hasValidTitle = () => !form.querySelector('[data-remark="title"].error');

// A star stands for any entry.
const isAmong = (value, wanted) => wanted.includes(value) || (wanted.includes("*") && value.trim() !== "");

function showWhatApplies() {
  const values = new FormData(form);
  for (const element of document.querySelectorAll("[data-when]")) {
    const conditions = [...new URLSearchParams(element.dataset.when)];
    element.hidden = !conditions.every(([name, wanted]) => isAmong(values.getAll(name).at(-1) ?? "", wanted.split("|")));
  }
  for (const fold of form.querySelectorAll("[data-edition]")) {
    fold.hidden = !(fold.open || values.get("code") === fold.dataset.edition || values.get("compare") === "true");
  }
  hideUnitsThatAreTyped(form);
}

function showRemarks(remarks) {
  for (const [name, [error, reading, unit]] of Object.entries(remarks)) {
    const quoted = CSS.escape(name);
    const remark = form.querySelector(`[data-remark="${quoted}"]`);
    if (!remark) continue;
    remark.textContent = error || reading;
    remark.className = error ? "error" : "reading";
    document.getElementById(`f-${name}`)?.setAttribute("aria-invalid", Boolean(error));
    form.querySelector(`[data-unit="${quoted}"]`)?.replaceChildren(unit);
    if (error) Object.assign(remark.closest("details") ?? {}, { open: true, hidden: false });
  }
}

// On a phone a long equation or a wide table scrolls by itself, which a keyboard can do only if it takes the focus.
function reachWhatScrolls() {
  if (!matchMedia("(max-width: 640px)").matches) return;
  const boxes = [...document.querySelectorAll("#result :is(.report, .e, .data)")];
  for (const box of boxes.filter((box) => box.scrollWidth > box.clientWidth)) box.tabIndex = 0;
}

// From the first keystroke until its answer arrives, the result is marked as stale.
form.addEventListener("input", (event) => {
  if (event.target.name === "title") return;
  edits += 1;
  document.body.classList.add("stale");
});
// A new title changes no number, so it neither cancels a recompute nor starts one.
form.addEventListener("htmx:confirm", (event) => {
  if (event.target !== form) return;
  titleWaits = isOnlyRetitled(sent);
  if (titleWaits) event.preventDefault();
});
form.addEventListener("htmx:configRequest", (event) => {
  if (event.target === form && isOnlyRetitled(shown)) event.detail.headers["X-Changed"] = "title";
});
form.addEventListener("htmx:beforeRequest", (event) => {
  if (event.target !== form) return;
  const inputs = (sent = inputsNow());
  editsSent = edits;
  event.detail.xhr.addEventListener("loadend", () => {
    if (sent !== inputs) return;
    sent = undefined;
    if (titleWaits) form.elements.title.dispatchEvent(new Event("input", { bubbles: true }));
  });
});
form.addEventListener("htmx:beforeOnLoad", (event) => {
  // A lapsed login answers with the login page, which is no result.
  if (event.detail.xhr.status === 200 && event.detail.xhr.getResponseHeader("HX-Replace-Url")) return;
  event.preventDefault();
  offline.hidden = false;
});
form.addEventListener("htmx:sendError", () => (offline.hidden = false));
document.getElementById("result").addEventListener("htmx:afterSwap", () => {
  offline.hidden = true;
  showRemarks(JSON.parse(document.getElementById("remarks")?.textContent ?? "{}"));
  shown = hasValidTitle() ? sent : undefined;
  document.body.classList.toggle("stale", edits !== editsSent);
  reachWhatScrolls();
});

// Enter would press Save.
form.addEventListener("keydown", (event) => {
  if (event.key === "Enter" && event.target.matches("input")) event.preventDefault();
});

document.addEventListener("input", showWhatApplies);
showWhatApplies();
addEventListener("load", () => document.fonts.ready.then(reachWhatScrolls));
attachPickers(form);
attachRows(form);
keepUnitsOnSwitch(form);
shown = hasValidTitle() ? inputsNow() : undefined;
