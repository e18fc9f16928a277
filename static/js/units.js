// A bare number takes the unit beside its field. Switching the units must not turn 48 in into 48 mm,
// so each bare number first has its old unit written after it.
const BARE_NUMBER = /^\s*[-+−]?[\d.,½⅓⅔¼¾⅛⅜⅝⅞][\d.,\s/½⅓⅔¼¾⅛⅜⅝⅞-]*(e[-+]?\d+)?\s*$/i;

function withUnit(text, unit) {
  return unit && unit !== "–" && BARE_NUMBER.test(text) ? `${text.trimEnd()} ${unit}` : text;
}

function listWithUnit(text, unit) {
  return text.split(/([;\t]|,\s)/).map((cell, index) => (index % 2 ? cell : withUnit(cell, unit))).join("");
}

// Only the server can tell a paste's columns and headings apart, so it gets the old units in a line of their own.
function pasteWithUnits(text, units) {
  const pureNumbers = units.split("; ").filter((unit) => unit === "–").length;
  const hasItsUnits = (line) => {
    const cells = line.split(/[;\t]|,\s/);
    const bare = cells.filter((cell) => BARE_NUMBER.test(cell)).length;
    return !line.trim() || (cells.length >= units.split("; ").length && bare <= pureNumbers);
  };
  return /^\s*Units:/.test(text) || text.split("\n").every(hasItsUnits) ? text : `Units: ${units}\n${text}`;
}

// The unit beside a field is that of a bare number: beside "6 kip-ft" it would only mislead.
export function hideUnitsThatAreTyped(form) {
  for (const label of form.querySelectorAll("input + [data-unit]")) {
    const field = label.previousElementSibling;
    const cells = "list" in field.dataset ? field.value.split(/[;\t]|,\s/) : [field.value];
    label.classList.toggle("typed", cells.every((cell) => cell.trim() && !BARE_NUMBER.test(cell)));
  }
}

export function keepUnitsOnSwitch(form) {
  form.elements.units.addEventListener("input", () => {
    for (const label of form.querySelectorAll("[data-unit]")) {
      const field = document.getElementById(`f-${label.dataset.unit}`);
      const keepList = field.tagName === "TEXTAREA" ? pasteWithUnits : listWithUnit;
      field.value = ("list" in field.dataset ? keepList : withUnit)(field.value, label.textContent);
    }
  });
}

// On leaving a field, or on Enter, a bare number is given the unit that it was read in. Its meaning stays the same.
export function completeUnits(form) {
  function complete(field) {
    if (!field.matches("input:has(+ [data-unit])")) return;
    const completed = ("list" in field.dataset ? listWithUnit : withUnit)(field.value, field.nextElementSibling.textContent);
    if (completed === field.value) return;
    field.value = completed;
    const reading = field.closest(".field").querySelector(".reading");
    if (reading?.textContent.replace(/\s/g, " ") === `= ${completed}`) reading.replaceChildren();
    hideUnitsThatAreTyped(form);
  }
  // A window that loses the focus leaves it in the field, where the number may be half typed.
  form.addEventListener("focusout", ({ target }) => target !== document.activeElement && complete(target));
  form.addEventListener("keydown", (event) => event.key === "Enter" && complete(event.target));
}
