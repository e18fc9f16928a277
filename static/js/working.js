// The solution is folded, part by part. A row of the summary leads to its working, and what is open stays open.
const result = document.getElementById("result");
const detail = document.getElementById("f-detail");
const opened = new Set();
let awaited; // The row whose working the server was asked for.

const plain = (text) => text.trim().toLowerCase();
const titleOf = (heading) => plain(heading.firstChild.textContent);
const parts = () => [...result.querySelectorAll("details.part")];
const keyOf = (fold) => fold.id || fold.dataset.title;

const rowTitle = (row) => plain(row.cells[0].textContent);
const named = (part) => plain(part.dataset.title);

// A part is titled by its kind of load. One that keeps a single limit state names that too, after a colon.
// `exact` is the limit state's own working, and `near` is a part for its kind of load that names no other.
function workingOf({ group, title }) {
  const headingIn = (part) => [...part.querySelectorAll("h4")].find((heading) => titleOf(heading) === title);
  const own = parts().filter((part) => named(part).startsWith(group));
  const isUnique = [...result.querySelectorAll("tr.leads")].filter((row) => rowTitle(row) === title).length === 1;
  const holdsIt = (part) => headingIn(part) || named(part) === title || named(part).endsWith(`: ${title}`);
  const combined = `${group.split(",")[0]}, ${title.split(",")[0]}`; // An interaction's part is named for its row.
  const found = own.find(holdsIt) ?? parts().find((part) => named(part) === combined) ?? (isUnique ? parts().find(holdsIt) : undefined);
  return { exact: found && (headingIn(found) ?? found), near: own.find((part) => !named(part).includes(": ")) };
}

function show(target) {
  const part = target.closest("details");
  part.open = true;
  for (const marked of result.querySelectorAll(".sought")) marked.classList.remove("sought");
  (target === part ? part.firstElementChild : target).classList.add("sought");
  part.firstElementChild.focus({ preventScroll: true });
  target.scrollIntoView({ block: "start" });
}

// Working out more changes what is saved and printed, so it is offered and not done unasked.
function offerMore(row, wanted, more) {
  const cell = Object.assign(document.createElement("td"), { colSpan: row.cells.length });
  const button = Object.assign(document.createElement("button"), { type: "button", className: "link" });
  button.textContent = `Show ${plain(detail.querySelector(`[value=${more}]`).textContent)}`;
  button.addEventListener("click", () => {
    awaited = wanted;
    detail.value = more;
    detail.dispatchEvent(new Event("input", { bubbles: true }));
  });
  cell.append("This limit state does not govern, so its working is left out. ", button);
  const offer = Object.assign(document.createElement("tr"), { className: "offer" });
  offer.append(cell);
  row.after(offer);
  button.focus();
}

function lead(row) {
  result.querySelector("tr.offer")?.remove();
  const wanted = { group: rowTitle(row.parentElement.rows[0]), title: rowTitle(row) };
  const { exact, near } = workingOf(wanted);
  const more = row.matches(".no_loads") ? "full" : "loaded";
  const isWorked = row.matches(".governs") || !detail || ["full", more].includes(detail.value);
  const isAlone = row.parentElement.rows.length === 2;
  if (exact) show(exact);
  else if (near && (isWorked || isAlone || !near.querySelector("h4"))) show(near);
  else if (isWorked) openAll();
  else offerMore(row, wanted, more);
}

function openAll() {
  for (const part of parts()) part.open = true;
  parts()[0]?.scrollIntoView({ block: "start" });
}

function toggled({ target: fold }) {
  opened[fold.open ? "add" : "delete"](keyOf(fold));
  // On a phone a long equation scrolls by itself, which a keyboard can do only if it takes the focus.
  const boxes = fold.open ? [...fold.querySelectorAll(".e, .data")] : [];
  for (const box of boxes.filter((box) => box.scrollWidth > box.clientWidth)) box.tabIndex = 0;
}

function prepare() {
  for (const fold of result.querySelectorAll("details")) fold.open ||= opened.has(keyOf(fold));
  if (!parts().length) return;
  for (const row of result.querySelectorAll("table.summary:not(.comparison) tr.group ~ tr:not(.not_covered)")) {
    const button = Object.assign(document.createElement("button"), { type: "button", title: "Show the working" });
    button.append(...row.cells[0].childNodes);
    row.cells[0].append(button);
    row.classList.add("leads");
  }
  const { exact, near } = awaited ? workingOf(awaited) : {};
  if (exact ?? near) show(exact ?? near);
  awaited = undefined;
}

result.addEventListener("click", (event) => {
  const row = event.target.closest("tr.leads");
  if (row) lead(row);
  if (!event.target.matches("[data-unfold]")) return;
  const open = parts().some((part) => !part.open);
  for (const part of parts()) part.open = open;
});
result.addEventListener("toggle", toggled, true);
result.addEventListener("htmx:afterSwap", prepare);
addEventListener("beforeprint", () => parts().forEach((part) => (part.open = true)));
prepare();
