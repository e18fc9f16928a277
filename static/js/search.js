// The panel that finds a way to pass, or the least that passes. It follows the inputs while it is open.
const form = document.getElementById("inputs");
const panel = document.getElementById("search");
const found = document.getElementById("search-found");
const status = document.getElementById("search-status");
let edits = 1;
let editsSent = 0;
let editsShown = 0;

// What was found for other inputs must not be adopted.
function markIfOutdated() {
  const outdated = edits !== editsShown;
  panel.classList.toggle("outdated", outdated);
  found.querySelector(".offers")?.toggleAttribute("inert", outdated);
  status.textContent = outdated ? "Searching…" : "";
}

function refresh(trigger) {
  markIfOutdated();
  if (panel.open && edits !== editsShown) found.dispatchEvent(new Event(trigger));
}

function adopt(values) {
  for (const [name, value] of Object.entries(values)) {
    const control = form.elements.namedItem(name);
    control.value = value;
    control.closest("details").open = true;
  }
  document.getElementById("search-input").focus({ preventScroll: true });
  form.dispatchEvent(new Event("input", { bubbles: true }));
}

form.addEventListener("input", (event) => {
  if (event.target.name === "title") return;
  edits += 1;
  refresh("search-soon");
});
found.addEventListener("input", () => {
  edits += 1;
  refresh("search-now");
});
panel.addEventListener("toggle", () => refresh("search-now"));
found.addEventListener("htmx:beforeRequest", () => (editsSent = edits));
found.addEventListener("htmx:afterSwap", () => {
  editsShown = editsSent;
  markIfOutdated();
});
for (const failure of ["htmx:responseError", "htmx:sendError"]) {
  found.addEventListener(failure, () => (status.textContent = "The search did not finish. Close this and open it to try again."));
}
found.addEventListener("click", (event) => {
  if (event.target.dataset.values) adopt(JSON.parse(event.target.dataset.values));
});
