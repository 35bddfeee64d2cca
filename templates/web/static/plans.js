// The plans page: confirming readings, pointing at the sheet, tracing a curve and placing comments.

import { hasEdits, postEdits } from "./filing.js";
import "./plans_upload.js";
import { post } from "./posting.js";

const byId = (id) => document.getElementById(id);
const all = (selector, root = document) => [...root.querySelectorAll(selector)];
const numbers = (code) => code.split(",").map(Number);
const [list, hint, form, findings] = ["list", "hint", "form", "findings"].map(byId);
const upload = document.querySelector("[data-upload]");
const RESTING = "Drag to move the sheet. To fill a field from it, pick the field under Form.";
const TRACING = [
  ...["first", "second"].map((it) => `Click the tick of the ${it} flow, on the flow axis itself.`),
  ...["first", "second"].map((it) => `Click the tick of the ${it} head, on the head axis itself.`),
  "Click both ends of the curve and a few places between, away from other lines. Then press Trace.",
];

let shown = null; // the place that was last asked for, with any curve
let traced = null; // the page and the clicks of a curve being traced
let search = { words: "", hits: [], at: 0 };

function showSide(side) {
  for (const button of all("[data-side]")) {
    button.ariaPressed = button.dataset.side === side;
    byId(button.dataset.side).hidden = button.dataset.side !== side;
  }
}

showSide(hint ? "readings" : "entry");
byId("sides").addEventListener("click", ({ target: { dataset } }) => dataset.side && showSide(dataset.side));
// Before the form's own handler, which cannot go to a field that is hidden.
findings.addEventListener("click", ({ target }) => target.closest("[data-jump]") && showSide("entry"));
upload.addEventListener("sending", (event) => hasEdits() && event.preventDefault());
upload.addEventListener("dropped", () => hint && showSide("readings"));
// A save that was refused is told in the form, and must be seen.
new MutationObserver(() => byId("trouble").hidden || showSide("entry")).observe(byId("trouble"), { attributeFilter: ["hidden"] });

if (hint) besidePlans(await import("./plans_viewer.js"));

function besidePlans({ view, show, draw, shape, outline }) {
  function say(words, look = "") {
    hint.firstElementChild.textContent = words;
    hint.className = `inline ${look}`;
  }

  // What the next click or drag on the sheet is for.
  function awaitPoint(words, onPoint = null) {
    view.onPoint = onPoint;
    byId("cancel").hidden = !onPoint;
    byId("sheet").classList.toggle("pointing", !!onPoint);
    for (const it of all(".picked", form)) it.classList.remove("picked");
    say(words, onPoint ? "asks" : "");
  }

  function rest(words = RESTING) {
    traced = null;
    awaitPoint(words);
    mark();
  }

  // With no act, only the list is drawn again.
  async function send(act, done) {
    if (act && list.ariaBusy) return false; // A second click, before the list has moved.
    list.ariaBusy = "true";
    try {
      const { readings } = await postEdits("plans/act", { act });
      const open = all("details[open]", list).map((it) => it.id);
      const focused = all(".reading", list).indexOf(document.activeElement.closest(".reading"));
      const hadFocus = list.contains(document.activeElement);
      list.innerHTML = readings;
      for (const it of all("details", list)) it.open = open.includes(it.id);
      const next = all(".reading", list)[focused]?.querySelector("a");
      if (hadFocus) (next?.checkVisibility() ? next : byId("waiting")).focus({ preventScroll: true });
      listSystems();
      if (act) rest(done);
      return true;
    } catch (refusal) {
      say(refusal.message, "bad");
      return false;
    } finally {
      list.ariaBusy = null;
    }
  }

  function listSystems() {
    const systems = JSON.parse(byId("waiting").dataset.systems);
    const options = (systems.length ? systems : ["A new system"]).map((it, at) => new Option(it, at));
    const { selectedIndex } = byId("traced-for");
    byId("traced-for").replaceChildren(...options);
    if (options[selectedIndex]) options[selectedIndex].selected = true;
  }

  function mark() {
    const isHere = (place) => place && String(place.slice(0, 2)) === String(view.page);
    const shapes = [];
    const numbered = new Map();
    for (const link of all(":is([data-status=proposed], [data-status=confirmed]) [data-show], [data-mark]")) {
      const place = numbers(link.dataset.show);
      if (!isHere(place) || (link.dataset.mark && findings.hidden)) continue;
      if (link.dataset.mark) numbered.set(link.dataset.show, [...(numbered.get(link.dataset.show) ?? []), link.dataset.mark]);
      else if (findings.hidden) shapes.push(outline(place.slice(2), link.closest("[data-status]").dataset.status));
    }
    for (const [code, marks] of numbered) {
      const [, , ...box] = numbers(code);
      const tag = shape("text", { x: box[0], y: box[1] - 6 / view.scale, "font-size": 16 / view.scale });
      tag.textContent = marks.join(", ");
      shapes.push(outline(box, "correction"), tag);
    }
    if (isHere(shown?.place)) {
      shapes.push(outline(shown.place.slice(2), "shown", 4));
      if (shown.trace) shapes.push(shape("polyline", { points: shown.trace, class: "shown" }));
    }
    if (isHere(traced?.page)) shapes.push(...traced.clicks.map(([cx, cy]) => shape("circle", { cx, cy, r: 4 / view.scale })));
    draw(shapes);
  }

  async function go(place, link = null) {
    shown = { place, trace: link?.dataset.trace };
    if (!(await show(place))) return;
    mark();
    for (const it of all(".current", list)) it.classList.remove("current");
    link?.closest(".reading")?.classList.add("current", "seen");
  }

  // In the capture phase, since the form's script would take a link to this page for a way out.
  document.addEventListener(
    "click",
    (event) => {
      const link = event.target.closest("[data-show], #findings a[href$='/plans']");
      if (!link) return;
      event.preventDefault();
      if (link.dataset.show) go(numbers(link.dataset.show), link);
      else document.querySelector("[data-side=readings]").click();
    },
    true,
  );

  list.addEventListener("click", ({ target: { dataset } }) => {
    if (dataset.do) send({ do: dataset.do, readings: JSON.parse(dataset.readings), system: Number(dataset.for ?? 0) });
  });

  byId("sides").addEventListener("click", ({ target: { dataset } }) => {
    if (!dataset.side) return;
    rest();
    if (dataset.side === "readings") send();
  });

  const onSheet = (box) => ({ file: view.page[0], page: view.page[1], box });

  function pick({ target }) {
    const field = target.closest(".field[data-path]");
    if (!field || field.querySelector("textarea") || field.dataset.path === "rules") return view.onPoint && rest();
    const { path } = field.dataset;
    const label = field.firstElementChild.firstChild.textContent.trim();
    const how = path.includes(".shown.") ? "Click the detail that shows it" : "Click its words on the sheet";
    awaitPoint(`${label}: ${how}, or drag a box round ${path.includes(".shown.") ? "it" : "them"}.`, (box) => {
      const typed = field.querySelector("input:not([type]), select")?.value;
      if (typed && !confirm(`Replace “${typed}” with what you pointed at?`)) return rest();
      send({ do: "point", path, ...onSheet(box) }, `${label}: filled from the sheet.`);
    });
    field.classList.add("picked");
  }
  // Not on every change of focus: the form restores that whenever it is drawn again.
  form.addEventListener("click", pick);
  form.addEventListener("keyup", (event) => event.key === "Tab" && pick(event));
  document.addEventListener("click", ({ target }) => {
    if (target.closest("#findings [data-jump]")) pick({ target: document.activeElement });
  });

  findings.addEventListener("click", ({ target }) => {
    const { correction, number } = target.closest("[data-correction]")?.dataset ?? {};
    if ("unplace" in target.dataset) send({ do: "unplace", correction }, `Comment ${number} goes on the added page.`);
    if (!("place" in target.dataset)) return;
    awaitPoint(`Click where comment ${number} belongs, or drag a box round the place.`, (box) => {
      shown = null;
      send({ do: "place", correction, ...onSheet(box) }, `Comment ${number} is placed.`);
    });
  });

  byId("mark").addEventListener("click", () => {
    shown = null;
    rest();
    awaitPoint(TRACING[0], (box) => {
      if (String(traced?.page) !== String(view.page)) traced = { page: view.page, clicks: [] };
      traced.clicks.push(box.slice(2));
      say(TRACING[Math.min(traced.clicks.length, 4)], "asks");
      mark();
    });
  });

  byId("tracing").addEventListener("submit", async (event) => {
    event.preventDefault();
    const { page: [file, page] = view.page, clicks = [] } = traced ?? {};
    const figures = all("input", event.target).map((it) => it.value);
    const system = Number(byId("traced-for").value);
    const act = { do: "trace", file, page, system, figures, marks: clicks.slice(0, 4), clicks: clicks.slice(4) };
    if (!(await send(act, "Does the dashed line follow the maker’s curve? Confirm or reject it."))) return;
    const latest = (link) => JSON.parse(link.closest("li").querySelector("[data-do]").dataset.readings).at(-1);
    const [link] = all("[data-trace]", list).sort((one, other) => latest(other) - latest(one));
    link.scrollIntoView({ block: "center" });
    go(numbers(link.dataset.show), link);
  });

  byId("search").addEventListener("submit", async (event) => {
    event.preventDefault();
    const words = event.target.words.value.trim();
    if (!words) return;
    try {
      if (words !== search.words) {
        say("Searching…");
        search = { words, hits: (await post("plans/search", new FormData(event.target))).hits, at: -1 };
      }
    } catch (refusal) {
      return say(refusal.message, "bad");
    }
    const { hits } = search;
    if (!hits.length) return say(`“${words}” is not in the text of these PDFs. Scanned pages are not searched.`);
    search.at = (search.at + 1) % hits.length;
    say(`“${words}”: ${search.at + 1} of ${hits.length}. Press Find for the next.`, view.onPoint ? "asks" : "");
    go(hits[search.at]);
  });

  byId("cancel").addEventListener("click", () => rest());
  document.addEventListener("keydown", ({ key }) => key === "Escape" && rest());
  new MutationObserver(mark).observe(findings, { childList: true });
  Object.assign(view, { onChange: mark, onTrouble: ({ message }) => say(message, "bad") });

  listSystems();
  rest();
  const [, code] = location.hash.match(/^#show=([-\d.,]+)$/) ?? [];
  if (code) go(numbers(code));
  else show([0, 1]);
}
