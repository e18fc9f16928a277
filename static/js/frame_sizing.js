// The panel that sizes a frame's groups. What it found holds only for the inputs that it was given.
const form = document.getElementById("inputs");
const panel = document.getElementById("sizing");

form.addEventListener("input", ({ target }) => target.name === "title" || panel.classList.add("outdated"));
panel.addEventListener("htmx:beforeRequest", () => panel.classList.remove("outdated"));
panel.addEventListener("click", (event) => {
  if (!event.target.matches("[data-adopt-all]")) return;
  for (const { dataset } of panel.querySelectorAll("[data-section]")) {
    form.elements[`${dataset.field}.shape`].value = "";
    form.elements[dataset.field].value = dataset.section;
  }
  form.dispatchEvent(new Event("input", { bubbles: true }));
});
