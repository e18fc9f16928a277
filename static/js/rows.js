// Adds and removes the rows of a list. A row is its heading and the fields up to the next heading.
const NAMING = /^(id|name|for|aria-.*|data-.*)$/;

function rowsOf(form, list) {
  return [...form.querySelectorAll(`[data-remove-row="${list}"]`)].map((button) => {
    const row = [button.closest(".field")];
    while (!row.at(-1).nextElementSibling.matches(".list_row, .list_end")) row.push(row.at(-1).nextElementSibling);
    return row;
  });
}

const within = (row, selector) => row.flatMap((field) => [...field.querySelectorAll(selector)]);

function renumber(row, list, number) {
  const numbered = new RegExp(`\\b(${list}[.-])\\d+`, "g");
  for (const element of [...row, ...within(row, "*")]) {
    for (const name of element.getAttributeNames().filter((name) => NAMING.test(name))) {
      element.setAttribute(name, element.getAttribute(name).replace(numbered, (_, start) => start + number));
    }
  }
  const [label, button] = within([row[0]], "label, button");
  label.textContent = label.textContent.replace(/\d+/, number);
  button.ariaLabel = button.ariaLabel.replace(/\d+/, number);
}

const TYPED = "input:not([type=checkbox], :has(+ [type=checkbox])), textarea";
const isUnused = (row) => within(row, "select, input")[0].value === "" && within(row, TYPED).every((each) => !each.value);

// The new row keeps the last one's choices and its tributary width, and no other typed value.
function copyOfLast(rows, list, button) {
  const row = rows.at(-1).map((field) => field.cloneNode(true));
  const choices = within(rows.at(-1), "select");
  within(row, "select").forEach((select, index) => (select.value = choices[index].value));
  clear(row, `:is(${TYPED}):not([name$=".width"])`);
  for (const shown of within(row, "[aria-live], [data-remark]")) shown.replaceChildren();
  for (const control of within(row, "[aria-invalid], .unusual")) {
    control.removeAttribute("aria-invalid");
    control.classList.remove("unusual");
  }
  renumber(row, list, rows.length + 1);
  button.closest(".field").before(...row);
  for (const field of row) field.dispatchEvent(new Event("field-added", { bubbles: true }));
  return row;
}

// Nothing is recomputed until something is typed in the row, so the result stays.
function add(form, list, button) {
  const rows = rowsOf(form, list);
  const reuses = isUnused(rows.at(-1));
  if (!reuses && rows.length >= Number(button.dataset.most)) return;
  const row = reuses ? rows.at(-1) : copyOfLast(rows, list, button);
  const [type] = within(row, 'select[name$=".type"]');
  if (type && !type.value) type.selectedIndex = 1;
  document.dispatchEvent(new Event("input")); // Shows the fields of that type.
  const controls = within(row, "select, input:not([type=hidden])").filter((control) => !control.closest("[hidden]"));
  row.findLast((field) => !field.hidden).scrollIntoView({ block: "nearest" });
  (controls.find((control) => !control.value) ?? controls[0]).focus();
}

function clear(row, selector) {
  for (const control of within(row, selector)) control.value = "";
}

// The only row is emptied, so that there is always one to copy.
function remove(form, list, button) {
  const rows = rowsOf(form, list);
  const row = rows.find(([heading]) => heading.contains(button));
  if (rows.length === 1) return clear(row, "select, [role=combobox]");
  for (const field of row) field.remove();
  rowsOf(form, list).forEach((row, index) => renumber(row, list, index + 1));
  form.querySelector(`[data-add-row="${list}"]`).focus();
}

export function attachRows(form) {
  form.addEventListener("click", (event) => {
    const { addRow, removeRow } = event.target.dataset;
    // A click on a row's heading is passed on to its button, and must not remove the row.
    if (event.target.matches(".list_row > label")) event.preventDefault();
    if (addRow) add(form, addRow, event.target);
    if (!removeRow) return;
    remove(form, removeRow, event.target);
    form.dispatchEvent(new Event("input", { bubbles: true }));
  });
}
