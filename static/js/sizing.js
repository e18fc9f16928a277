// The panel that lists the lightest sections. It follows the inputs while it is open.
const form = document.getElementById("inputs");
const panel = document.getElementById("sizing");
let adopting = false;

function refresh() {
  if (panel.open) document.getElementById("sizing-options")?.dispatchEvent(new Event("outdated"));
}

function adopt(name, material) {
  form.elements["section.shape"].value = "";
  form.elements.section.value = name;
  if (material) form.elements.material.value = material;
  adopting = true;
  form.dispatchEvent(new Event("input", { bubbles: true }));
  adopting = false;
}

// The list does not depend on the section, so adopting one leaves it current.
form.addEventListener("input", (event) => {
  if (adopting || event.target.name === "title") return;
  panel.classList.add("outdated");
  refresh();
});
panel.addEventListener("input", () => panel.classList.add("outdated"));
panel.addEventListener("toggle", () => panel.classList.contains("outdated") && refresh());
panel.addEventListener("htmx:afterSwap", () => panel.classList.remove("outdated"));
panel.addEventListener("click", (event) => {
  const { adopt: name, material, tick } = event.target.dataset;
  if (name) adopt(name, material);
  if (!tick) return;
  for (const box of panel.querySelectorAll("[type=checkbox]")) box.checked = tick === "all";
  event.target.dispatchEvent(new Event("input", { bubbles: true }));
});
