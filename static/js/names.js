// Offers a project's marks, supports and values in a field that links to them.
const NAME_AT_END = /[A-Za-z][\w.]*$/;

const beforeCaret = (input) => input.value.slice(0, input.selectionStart);
const holdsExpression = (input) => /(^|;)\s*=/.test(input.value);

// Any quantity may become an expression, so a field gets its list only when it needs one.
export function becomePicker(form, input) {
  if (!form.dataset.names || !input.matches(".field.text input") || ["title", "mark"].includes(input.name)) return false;
  if (!input.dataset.offers && !holdsExpression(input)) return false;
  const list = Object.assign(document.createElement("ul"), { id: `l-${input.name}`, hidden: true, tabIndex: -1 });
  list.setAttribute("role", "listbox");
  list.setAttribute("aria-label", "Suggestions");
  input.parentElement.append(list);
  const attributes = { role: "combobox", "aria-autocomplete": "list", "aria-expanded": "false", "aria-controls": list.id };
  for (const [name, value] of Object.entries({ ...attributes, "data-names": "" })) input.setAttribute(name, value);
  return true;
}

// Null where no name could follow, as in the unit of a quantity.
export function namesAddress(form, input, typed) {
  const query = { offers: input.dataset.offers ?? "values", q: typed, own: form.elements.editing.value };
  if (query.offers === "supports") query.source = form.elements[input.name.replace(/support$/, "from")].value;
  if (query.offers === "values") {
    const text = beforeCaret(input);
    query.q = text.match(NAME_AT_END)?.[0] ?? "";
    if (!holdsExpression(input) || !/[=+\-*/(,]\s*$/.test(text.slice(0, text.length - query.q.length))) return null;
  }
  return `${form.dataset.names}?${new URLSearchParams(query)}`;
}

export function withName(input, name) {
  if (input.dataset.offers) return void (input.value = name);
  const start = beforeCaret(input).replace(NAME_AT_END, "").length;
  const end = input.selectionStart + input.value.slice(input.selectionStart).match(/^[\w.]*/)[0].length;
  input.setRangeText(name, start, end, "end");
}
