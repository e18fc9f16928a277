// Beside each material, section and anchor of a check's form: choose one of your own, or keep the one that is entered.
const form = document.getElementById("inputs");
const UNREACHED = "The server did not answer. Check that you are still logged in.";

const inside = (path, name) => (path ? `${path}.${name}` : name);

async function ask(address, options) {
  try {
    const response = await fetch(address, options);
    return { status: response.status, body: await response.json() };
  } catch {
    return { status: 0, body: { message: UNREACHED } };
  }
}

function tell(row, message, good) {
  Object.assign(row.querySelector("[role=status]"), { textContent: message, className: good ? "reading" : "error" });
}

// The server draws the form again, so that any widget, such as a drawing, shows its new value.
function replaceValues(path, values) {
  for (const control of form.elements) {
    const within = path && (control.name === path || control.name.startsWith(`${path}.`));
    if (within || Object.hasOwn(values, control.name)) control.disabled = true;
  }
  for (const [name, value] of Object.entries(values)) {
    form.append(Object.assign(document.createElement("input"), { type: "hidden", name, value }));
  }
  form.submit();
}

function offer(row, address, path) {
  const select = row.querySelector("select");
  row.querySelector("button").addEventListener("click", async () => {
    if (!select.value) return tell(row, "Choose one first.", false);
    const { status, body } = await ask(`${address}${select.value}/?${new URLSearchParams({ path })}`);
    if (status === 200) replaceValues(path, body);
    else tell(row, "It could not be fetched. It may have been deleted, or your login may have lapsed.", false);
  });
}

function listNew(address, { id, name }) {
  for (const row of form.querySelectorAll(`[data-offers="${address}"]`)) {
    const select = row.querySelector("select");
    if (![...select.options].some((option) => option.value === String(id))) select.add(new Option(name, id));
    row.hidden = false;
  }
}

function keep(row, address, path) {
  const typed = row.querySelector("input");
  const named = form.elements.namedItem(inside(path, "name"));
  let replacing = "";
  row.querySelector("button").addEventListener("click", async () => {
    const data = new FormData(form);
    data.set("own_path", path);
    data.set("own_name", typed.value || named?.value || "");
    data.set("own_replace", replacing);
    const { status, body } = await ask(address, { method: "POST", body: data });
    replacing = status === 409 ? body.name : "";
    tell(row, body.message, status === 200);
    if (status !== 200) return;
    listNew(address, body);
    if (named) {
      named.value = body.name;
      named.dispatchEvent(new Event("input", { bubbles: true }));
    }
  });
}

// Each place that an entry fits: its path, the control that chooses its form, and its last control.
function places({ key, last }) {
  const pathOf = (control) => control.name.slice(0, -key.length - 1);
  if (last) {
    // An anchor has a type. Its inputs may be the check's own, so its path may be empty.
    return [...form.querySelectorAll(`[name="${key}"], [name$=".${key}"]`)]
      .map(pathOf)
      .map((path) => [path, ...["type", last].map((name) => form.elements.namedItem(inside(path, name)))]);
  }
  return [...form.querySelectorAll(`select[name$=".${key}"]`)]
    .filter((selector) => form.querySelector(`[role=combobox][name="${pathOf(selector)}"]`))
    .map((selector) => [pathOf(selector), selector, [...form.querySelectorAll(`[name^="${pathOf(selector)}."]`)].at(-1)]);
}

for (const template of document.querySelectorAll("template[data-own]")) {
  const address = template.dataset.own;
  for (const [path, selector, last] of places(template.dataset)) {
    const [use, save] = template.content.cloneNode(true).children;
    const first = selector.closest(".field");
    use.dataset.offers = address;
    last.closest(".field").after(save);
    first.after(use);
    offer(use, address, path);
    keep(save, address, path);
    // These controls are no inputs of the check, so they start no recompute.
    for (const row of [use, save]) row.addEventListener("input", (event) => event.stopPropagation());
    const showWhatApplies = () => {
      save.hidden = first.hidden || !selector.value;
      use.hidden = first.hidden || use.querySelector("select").length < 2;
    };
    document.addEventListener("input", () => queueMicrotask(showWhatApplies));
    showWhatApplies();
  }
}
