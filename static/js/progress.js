// Says how long work is getting on: a recompute, a list of sections, a report or a save.
const POLL_MS = 700;
const QUIET_SECONDS = 1;

const page = [...crypto.getRandomValues(new Uint32Array(2))].join("-");
const note = Object.assign(document.createElement("p"), { className: "long-work", hidden: true });
const [words, bar] = [document.createElement("span"), document.createElement("progress")];
const awaited = new Map(); // For each path, its request; or, for a submitted form, nothing.
let requests = 0;
let timer;

function describe({ waiting, seconds, progress }) {
  const done = progress ? `, ${progress[0]} of ${progress[1]} done` : "";
  const doing = waiting ? "Waiting for other long calculations to finish" : `Working${done}`;
  words.textContent = `${doing} (${Math.round(seconds)} s)`;
  if (progress) Object.assign(bar, { max: progress[1], value: progress[0] });
  else bar.removeAttribute("value");
}

async function poll() {
  const answer = await fetch("/progress/").then((response) => response.json()).catch(() => ({}));
  const jobs = (answer.jobs ?? []).filter((job) => awaited.has(job.path));
  // A download ends with no event, so a submitted form is awaited until the server has no job for it.
  for (const [path, request] of awaited) if (!request && !jobs.some((job) => job.path === path)) awaited.delete(path);
  const long = jobs.find((job) => job.seconds >= QUIET_SECONDS);
  if (long) describe(long);
  note.hidden = !long;
  timer = awaited.size ? setTimeout(poll, POLL_MS) : undefined;
}

function watch(address, request) {
  awaited.set(new URL(address, location.href).pathname, request);
  timer ??= setTimeout(() => (awaited.size ? poll() : (timer = undefined)), 1000 * QUIET_SECONDS);
}

note.setAttribute("role", "status");
bar.setAttribute("aria-label", "Progress");
note.append(words, bar);
document.body.append(note);

document.addEventListener("htmx:configRequest", (event) => (event.detail.headers["X-Page"] = `${page} ${(requests += 1)}`));
document.addEventListener("htmx:beforeSend", ({ detail }) => {
  watch(detail.requestConfig.path, detail.xhr);
  detail.xhr.addEventListener("loadend", () => {
    for (const [path, request] of awaited) if (request === detail.xhr) awaited.delete(path);
    if (!awaited.size) note.hidden = true;
  });
});
document.addEventListener("submit", (event) => {
  const address = event.submitter?.getAttribute("formaction") ?? event.target.getAttribute("action") ?? "";
  if (!event.defaultPrevented) watch(address);
});
