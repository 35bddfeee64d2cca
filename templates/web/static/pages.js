// Forms that post, on every page but the design form. The review page is updated in place.

import { announceHeadline, parsePage, post, warnOnLeaving } from "./posting.js";

const main = document.querySelector("main");
const MOST_BYTES = 10_000_000;
const partsOf = (root) => new Map([...root.querySelectorAll("[data-part]")].map((it) => [it.id, it.outerHTML]));
let parts = partsOf(main);
let turn = Promise.resolve();
let waiting = 0;
let leaving = false;

const typedBoxes = (root) =>
  [...root.querySelectorAll("form[method=post] :is(input:not([type]), textarea)")].filter(
    (box) => box.value !== box.defaultValue,
  );
warnOnLeaving(() => !leaving && (waiting > 0 || typedBoxes(main).length > 0));

document.addEventListener("submit", (event) => {
  const form = event.target;
  if (form.method !== "post") return;
  event.preventDefault();
  if (event.submitter?.hasAttribute("data-leaves") && holdsBack(form)) return;
  const question = event.submitter?.dataset.confirm ?? form.dataset.confirm;
  if (form.ariaBusy || leaving || (question && !confirm(question))) return;
  const data = new FormData(form, event.submitter);
  form.ariaBusy = "true";
  waiting += 1;
  // One at a time, since each names the version of the review that the last one left.
  turn = turn.then(async () => {
    await submit(form, data, event.submitter);
    if (!leaving) form.ariaBusy = null;
    waiting -= 1;
  });
});

// A letter can never be changed, so it must not go out without what the checker has typed for it.
function holdsBack(form) {
  const [box] = typedBoxes(main);
  if (!box) return false;
  const what = box.labels[0].firstChild.textContent.trim();
  tell(form, { message: `What you typed under “${what}” is not saved yet. Press the button beside it, or clear the box.` });
  box.closest("details")?.setAttribute("open", "");
  box.focus();
  return true;
}

async function submit(form, data, button) {
  form.querySelector(".refusal")?.remove();
  try {
    const bytes = data.getAll("file").reduce((sum, file) => sum + file.size, 0);
    if (bytes > MOST_BYTES) throw new Error("This is too large to be a filing. To read plans, use “Start from plans”.");
    if (main.dataset.reviewVersion) data.set("review_version", main.dataset.reviewVersion);
    const answer = await post(form.getAttribute("action"), data);
    if (answer.page && form.hasAttribute("data-stays")) return showResult(parsePage(answer.page));
    if (answer.page) return update(parsePage(answer.page).querySelector("main"), form);
    leaving = true;
    scrollTo(0, 0); // A reload keeps the place, and what has changed is told at the top.
    if (new URL(answer.go, location).href === location.href) location.reload();
    else location.assign(answer.go);
  } catch (refusal) {
    tell(form.hasAttribute("data-stays") ? button.parentElement : form, refusal);
  }
}

function tell(form, refusal) {
  form.querySelector(".refusal")?.remove();
  const note = Object.assign(document.createElement("p"), { className: "refusal", role: "alert" });
  note.append(refusal.message);
  if (refusal.status === 409) {
    note.append(" ", Object.assign(document.createElement("a"), { href: "", textContent: "Reload the page" }));
  }
  form.append(note);
  note.scrollIntoView({ block: "nearest" });
  if (refusal.status === 400) form.querySelector("input[name=reason]")?.focus();
}

// A form that is worked with again and again keeps what was typed.
function showResult(fresh) {
  for (const part of fresh.querySelectorAll("[data-part]")) {
    document.getElementById(part.id).replaceWith(part);
    part.scrollIntoView({ block: "nearest" });
  }
  announceHeadline();
}

// Only the parts that differ are replaced. What is being typed elsewhere, the focus and the place are kept.
function update(fresh, sent) {
  const focused = document.activeElement;
  const anchor = sent.closest("[data-part]");
  const top = anchor.getBoundingClientRect().top;
  const typed = typedBoxes(main).filter((box) => box.form !== sent);
  sent.reset();
  const now = partsOf(fresh);
  main.dataset.reviewVersion = fresh.dataset.reviewVersion;
  if ([...now.keys()].join() !== [...parts.keys()].join()) {
    const open = [...main.querySelectorAll("details[id][open]")].map((it) => it.id);
    main.replaceChildren(...fresh.childNodes);
    for (const fold of main.querySelectorAll("details[id]")) fold.open = open.includes(fold.id);
  } else {
    for (const part of fresh.querySelectorAll("[data-part]")) {
      if (now.get(part.id) !== parts.get(part.id)) document.getElementById(part.id).replaceWith(part);
    }
  }
  parts = now;
  for (const box of typed) Object.assign(document.getElementById(box.id) ?? {}, { value: box.value });
  const again = document.getElementById(focused.id) ?? document.getElementById(focused.dataset.then);
  again?.focus({ preventScroll: true });
  if (!anchor.closest(".aside")) scrollBy(0, (document.getElementById(anchor.id)?.getBoundingClientRect().top ?? top) - top);
  announceHeadline();
}

document.addEventListener(
  "toggle",
  async ({ target: fold }) => {
    if (!fold.open || !fold.dataset.load) return;
    const reply = await fetch(fold.dataset.load).catch(() => null);
    const working = reply?.ok && parsePage(await reply.text()).querySelector(".working");
    fold.replaceChildren(fold.firstElementChild, working || "This cannot be shown. Reload the page.");
  },
  true,
);

// Coming back to a page that the browser kept, its forms must work again.
addEventListener("pageshow", () => {
  leaving = false;
  for (const form of document.forms) form.ariaBusy = null;
});
