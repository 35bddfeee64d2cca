// The design form. It keeps a list of the person's edits; the app applies them to the file's own data.

import { announceHeadline, post, warnOnLeaving } from "./posting.js";

const byId = (id) => document.getElementById(id);
const [entry, form, panel, trouble] = ["entry", "form", "findings", "trouble"].map(byId);
const partAt = (path) => form.querySelector(`[data-path="${CSS.escape(path)}"]`);
const PAUSE = 900; // ms; a value half typed is not yet a bad one
const STALE = "This filing was changed in another tab or program after this page was opened.";

let version = entry.dataset.version;
let notes = JSON.parse(entry.dataset.notes);
let edits = [];
let sealed = 0; // how many edits a save is carrying
let changes = 0;
let redraw = null; // set while the form itself must be drawn again, with where the focus then goes
let turn = Promise.resolve();
let refreshQueued = false;
let typing = null;
let pending = null; // findings held back while a value is half typed
let system = 0; // the one whose drawings are shown
let large = false;
const opened = new Set();

// One request at a time, so a slow reply can never overtake a later one.
function inTurn(work) {
  turn = turn.then(work).catch(showTrouble);
}

function edit(change, redrawn = null) {
  const last = edits.length > sealed && edits.at(-1);
  if (last.do === "set" && change.do === "set" && String(last.at) === String(change.at)) edits.pop();
  edits.push(change);
  changes += 1;
  redraw = redrawn ?? redraw;
  byId("saved").textContent = "Unsaved changes";
  refresh();
}

function refresh() {
  panel.ariaBusy = "true";
  if (refreshQueued) return;
  refreshQueued = true;
  inTurn(async () => {
    refreshQueued = false;
    const asOf = changes;
    const view = { opened: [...opened], system, large, redraw: !!redraw };
    const state = await post("live", JSON.stringify({ version, edits, ...view }));
    pending = state.findings;
    if (!(isHalfTyped(typing?.part) && typing.part.dataset.path in state.faults)) showFindings();
    if (state.stale) showTrouble({ message: STALE, status: 409 }, true);
    else if (trouble.dataset.passing) trouble.hidden = true;
    if (!refreshQueued) panel.ariaBusy = null;
    if (asOf !== changes) return;
    notes = state;
    if (state.form) {
      const { focus } = redraw;
      redraw = null;
      form.inert = false;
      replace(form, state.form);
      focus?.();
    }
    showNotes();
  });
}

const isHalfTyped = (part) => part && part === typing?.part && !part.classList.contains("bad");

function showFindings() {
  if (pending) replace(panel, pending);
  pending = null;
  announceHeadline();
}

// New content, with the folds that were open, the focus and the caret kept.
function replace(region, html) {
  const { id, selectionStart, selectionEnd } = document.activeElement;
  const hadFocus = region.contains(document.activeElement) && document.activeElement !== region;
  const fold = document.activeElement.matches("summary") && document.activeElement.parentElement.id;
  const open = [...region.querySelectorAll("details[open]")].map((it) => it.id);
  region.innerHTML = html;
  for (const it of region.querySelectorAll("details")) {
    it.open = it.dataset.finding ? opened.has(it.dataset.finding) : open.includes(it.id);
  }
  if (!hadFocus) return;
  const again = (fold ? byId(fold)?.firstElementChild : byId(id)) ?? region;
  again.focus({ preventScroll: true });
  if (selectionStart != null) again.setSelectionRange?.(selectionStart, selectionEnd);
}

function showNotes() {
  const asked = new Set(notes.asked);
  for (const part of form.querySelectorAll("[data-path]")) {
    const { path } = part.dataset;
    const note = part.querySelector(":scope > .note");
    const fault = isHalfTyped(part) ? null : notes.faults[path];
    const words = fault ?? notes.readings[path] ?? note.dataset.hint ?? "";
    if (note.textContent !== words) note.textContent = words;
    note.classList.toggle("read", !fault && path in notes.readings);
    part.classList.toggle("bad", !!fault);
    part.classList.toggle("asked", asked.has(path));
    if (part.matches(".field")) part.querySelectorAll("[data-at]").forEach((it) => (it.ariaInvalid = fault ? "true" : null));
    if (fault) reveal(part);
  }
}

function showTrouble(refusal, passing = !refusal.status) {
  if (passing && !trouble.hidden && !trouble.dataset.passing) return;
  trouble.firstElementChild.textContent = refusal.message;
  for (const button of trouble.querySelectorAll("button")) button.hidden = !refusal.status;
  trouble.dataset.passing = passing ? "yes" : "";
  trouble.hidden = false;
}

// With `next`, the page that the person was on their way to.
function save(asCopy = false, next = "") {
  inTurn(async () => {
    sealed = edits.length;
    try {
      const answer = await post("save", JSON.stringify({ version, edits, as_copy: asCopy }));
      edits = edits.slice(sealed);
      // A copy, or a workbook's YAML, is another filing, with pages of its own.
      if (answer.go) return location.assign(next ? next.replace(/\/filings\/[^/]+\//, () => answer.go) : answer.go);
      if (next) location.assign(next);
      version = answer.version;
      trouble.hidden = true;
      byId("saved").textContent = edits.length ? "Unsaved changes" : "Saved";
      if (redraw) refresh();
    } catch (refusal) {
      byId("saved").textContent = "Not saved";
      throw refusal;
    } finally {
      sealed = 0;
    }
  });
}

// For the plans page: posts the edits with something more. An answer with a version has saved them all.
export function postEdits(address, more) {
  return new Promise((resolve, reject) => inTurn(async () => {
    sealed = edits.length;
    try {
      const answer = await post(address, JSON.stringify({ version, edits, ...more }));
      if (answer.version) {
        edits = edits.slice(sealed);
        version = answer.version;
        changes += 1;
        redraw ??= {};
        byId("saved").textContent = edits.length ? "Unsaved changes" : "Saved";
        refresh();
      }
      resolve(answer);
    } catch (refusal) {
      reject(refusal);
    } finally {
      sealed = 0;
    }
  }));
}

export const hasEdits = () => edits.length > 0;

function reveal(part) {
  for (let it = part; it !== form; it = it.parentElement) {
    it.hidden = false;
    if (it.matches("details")) it.open = true;
  }
}

// To a field, or else to the nearest part of the form that holds it.
function jump(path) {
  while (path && !partAt(path)) path = path.replace(/[.[]?[^.[]*$/, "");
  const part = path && partAt(path);
  if (!part) return;
  reveal(part);
  const controls = [...part.querySelectorAll("[data-at], [data-add], [data-none]")].filter((it) => it.offsetParent);
  const isField = part.matches(".field");
  ((isField && controls.find((it) => it.checked)) || controls[0])?.focus({ preventScroll: true });
  part.scrollIntoView({ block: isField ? "center" : "start" });
}

function holdsAnything(part) {
  return [...part.querySelectorAll("[data-at]")].some((it) => it.value && (it.checked || !it.matches("[type]")));
}

form.addEventListener("input", ({ target: box }) => {
  const part = box.closest("[data-path]");
  if (box.dataset.none) {
    if (box.checked && holdsAnything(part) && !confirm("Clear the numbers in this list?")) return (box.checked = false);
    return edit({ do: "set", at: JSON.parse(box.dataset.none), to: box.checked ? "none" : "" }, {});
  }
  const at = JSON.parse(box.dataset.at);
  if (box.type === "checkbox") {
    // The service and the packs decide which fields there are.
    return edit({ do: "set", at, to: [...part.querySelectorAll(":checked")].map((it) => it.value) }, {});
  }
  clearTimeout(typing?.timer);
  typing = { part, timer: setTimeout(stopTyping, PAUSE) };
  edit({ do: "set", at, to: box.value });
});

function draw(index) {
  if (index === undefined || Number(index) === system) return;
  system = Number(index);
  refresh();
}
form.addEventListener("focusin", ({ target }) => draw(target.closest(".system")?.dataset.system));
panel.addEventListener("click", ({ target }) => draw(target.dataset.system));

function stopTyping() {
  typing = null;
  showFindings();
  showNotes();
}

document.addEventListener("click", (event) => {
  const control = event.target.closest("[data-jump], [data-add], [data-raise], [data-remove]");
  if (!control) return;
  event.preventDefault();
  if (control.dataset.jump) return jump(control.dataset.jump);
  const part = control.closest("[data-path]");
  if (control.dataset.add) {
    const { path } = part.dataset;
    const focus = () => jump([...partAt(path).querySelectorAll(":scope > [data-path]")].at(-1).dataset.path);
    return edit({ do: "add", at: JSON.parse(control.dataset.add) }, { focus });
  }
  if (control.dataset.raise) return move(part, control.dataset);
  if ((!part || holdsAnything(part)) && !confirm(`Remove ${control.dataset.what}, with all that is entered for it?`)) return;
  const add = part?.parentElement.querySelector(":scope > p > [data-add]").id;
  // Until the form is drawn again, the entries after this one have the wrong numbers.
  form.inert = true;
  edit({ do: "remove", at: JSON.parse(control.dataset.remove) }, { focus: () => byId(add)?.focus() });
});

// The focus goes with the row, so that the same key moves it again.
function move(row, { raise, way }) {
  const { path } = (way === "up" ? row.previousElementSibling : row.nextElementSibling).dataset;
  const button = (which) => partAt(path).querySelector(`:scope > .head ${which}`);
  form.inert = true;
  edit({ do: "raise", at: JSON.parse(raise) }, { focus: () => (button(`[data-way=${way}]`) ?? button("button")).focus() });
}

// The browser's own question offers only to stay or to lose the work.
document.addEventListener("click", (event) => {
  const link = event.target.closest("a[href^='/']");
  if (!link || !edits.length || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey) return;
  event.preventDefault();
  byId("leaving").onsubmit = ({ submitter: { value } }) => {
    if (value === "save") save(false, link.href);
    if (value !== "discard") return;
    edits = [];
    location.assign(link.href);
  };
  byId("leaving").showModal();
});

panel.addEventListener(
  "toggle",
  ({ target: fold }) => {
    if (fold.id === "enlarge" && fold.isConnected && fold.open !== large) {
      large = fold.open;
      return refresh();
    }
    const key = fold.dataset.finding;
    if (!key || !fold.isConnected || fold.open === opened.has(key)) return;
    if (fold.open) opened.add(key);
    else opened.delete(key);
    refresh();
  },
  true,
);

document.addEventListener("keydown", (event) => {
  if ((event.ctrlKey || event.metaKey) && event.key === "s") {
    event.preventDefault();
    save();
  }
});
byId("save").addEventListener("click", () => save());
byId("save-copy").addEventListener("click", () => save(true));
byId("reload").addEventListener("click", () => {
  if (edits.length && !confirm("Discard the changes that you made on this page?")) return;
  edits = [];
  location.reload();
});
warnOnLeaving(() => edits.length > 0);

showNotes();
if (location.hash) jump(decodeURIComponent(location.hash.slice(1)));
