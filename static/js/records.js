// A bare number in a table takes the page's units. Switching them must not turn 12 ft into 12 m,
// so a table that holds one is first headed with the units that it was typed in.
const BARE_CELL = /(^|[;,\t])\s*[-+−]?[\d.][\d.,/ ]*(e[-+]?\d+)?\s*($|[;,\t])/im;
const units = document.getElementById("inputs").elements.units;
let typedIn = units.value;

units.addEventListener("input", () => {
  for (const table of document.querySelectorAll("[data-records]")) {
    if (BARE_CELL.test(table.value) && !/^\s*Units:/i.test(table.value)) table.value = `Units: ${typedIn}\n${table.value}`;
  }
  typedIn = units.value;
});
