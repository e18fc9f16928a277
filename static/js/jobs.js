// Narrows the list of checks as one types. "/" goes to the search, and Enter opens the best match.
const jobs = document.getElementById("jobs");
const search = jobs.querySelector("[type=search]");
const items = [...jobs.querySelectorAll("li")];

const wordsOf = (text) => text.toLowerCase().match(/[\p{L}\d]+/gu) ?? [];
const wanted = () => wordsOf(search.value).map((word) => word.replace(/(?<=...)s$/, ""));
const holds = (text, starts) => starts.every((start) => wordsOf(text).some((word) => word.startsWith(start)));
const titleOf = (item) => item.querySelector("strong").textContent;

function narrow() {
  const starts = wanted();
  for (const item of items) item.hidden = !holds(`${titleOf(item)} ${item.dataset.words}`, starts);
  for (const section of jobs.querySelectorAll("section")) section.hidden = !section.querySelector("li:not([hidden])");
  const found = starts.length ? items.filter((item) => !item.hidden) : [];
  const best = found.find((item) => holds(titleOf(item), starts)) ?? found[0];
  for (const item of items) item.classList.toggle("best", item === best);
  const outcome = best ? `${found.length} found. Enter opens “${titleOf(best)}”.` : "No check matches. Try another word.";
  jobs.querySelector("[role=status]").textContent = starts.length ? outcome : "";
}

search.addEventListener("input", narrow);
search.addEventListener("keydown", (event) => event.key === "Enter" && jobs.querySelector(".best a")?.click());
document.addEventListener("keydown", (event) => {
  if (event.key !== "/" || event.ctrlKey || event.metaKey || event.target.matches("input, select, textarea")) return;
  event.preventDefault();
  search.focus();
});
