// One page of the plans, with zoom. A place is [file, page, left, top, right, bottom], in the page's points.

const byId = (id) => document.getElementById(id);
const [pages, frame, sheet, whole, sharp, svg] = ["page", "window", "sheet", "whole", "sharp", "marks"].map(byId);
const MOST_ZOOM = 6; // pixels a point
const CLICK = 4; // pixels; a press that moves less is no drag

export const view = {
  page: null, // [file, page], once it is drawn
  scale: 1,
  onPoint: null, // while set, a click or a drag gives it a box, and does not move the sheet
  onChange() {},
  onTrouble() {},
};
let size = [1, 1];
let asked = 0;
let sharpening = Promise.resolve();
let timer;

async function picture([file, page], query) {
  const { digest } = pages.children[file].dataset;
  const reply = await fetch(`plans/${file}/${page}?${new URLSearchParams({ digest, ...query })}`);
  if (!reply.ok) throw new Error(reply.status === 422 ? await reply.text() : "This page cannot be shown. Reload it.");
  return [await createImageBitmap(await reply.blob()), reply.headers.get("x-page-size").split(" ").map(Number)];
}

function paint(canvas, bitmap) {
  Object.assign(canvas, { width: bitmap.width, height: bitmap.height });
  canvas.getContext("2d").drawImage(bitmap, 0, 0);
  bitmap.close();
}

const fitting = () => Math.min((frame.offsetWidth - 24) / size[0], (frame.offsetHeight - 24) / size[1]);

// Whether it is on show: a page asked for later takes its place.
async function open(file, page) {
  const turn = ++asked;
  pages.value = `${file},${page}`;
  frame.ariaBusy = String(view.page) === pages.value ? null : "true";
  if (!frame.ariaBusy) return true;
  try {
    const [bitmap, points] = await picture([file, page], {});
    if (turn !== asked) return false;
    paint(whole, bitmap);
    [view.page, size, sharp.hidden] = [[file, page], points, true];
    svg.setAttribute("viewBox", `0 0 ${size.join(" ")}`);
    zoom(0);
    return true;
  } catch (trouble) {
    view.onTrouble(trouble);
    return false;
  } finally {
    if (turn === asked) frame.ariaBusy = null;
  }
}

export async function show([file, page, left, top, right, bottom]) {
  if (!(await open(file, page))) return false;
  if (left === undefined) return true;
  const room = Math.min(frame.clientWidth / (right - left + 80), frame.clientHeight / (bottom - top + 80));
  zoom(Math.min(Math.max(view.scale, 1.1), room), [(left + right) / 2, (top + bottom) / 2]);
  return true;
}

function pointAt({ clientX, clientY }) {
  const { left, top } = sheet.getBoundingClientRect();
  return [clientX - left, clientY - top].map((it, axis) => Math.min(Math.max(it / view.scale, 0), size[axis]));
}

function middle() {
  const { left, top } = frame.getBoundingClientRect();
  return { clientX: left + frame.clientWidth / 2, clientY: top + frame.clientHeight / 2 };
}

// `point` of the page ends up under `at`.
function zoom(scale, point = pointAt(middle()), at = middle()) {
  view.scale = Math.max(Math.min(scale, MOST_ZOOM), fitting());
  [sheet.style.width, sheet.style.height] = size.map((it) => `${it * view.scale}px`);
  const { left, top } = sheet.getBoundingClientRect();
  frame.scrollBy(left + point[0] * view.scale - at.clientX, top + point[1] * view.scale - at.clientY);
  view.onChange();
  sharpenSoon();
}

// The whole page is drawn once. Zoomed in, the part in sight is drawn again over it.
function sharpenSoon() {
  clearTimeout(timer);
  const mine = (timer = setTimeout(() => (sharpening = sharpening.then(() => mine === timer && sharpen())), 250));
}

async function sharpen() {
  const { page, scale } = view;
  if (!page || size[0] * scale * devicePixelRatio <= whole.width) return (sharp.hidden = true);
  const box = frame.getBoundingClientRect();
  const [left, top] = pointAt({ clientX: box.left, clientY: box.top }).map(Math.floor);
  const [right, bottom] = pointAt({ clientX: box.right, clientY: box.bottom }).map(Math.floor);
  const pixels = Math.round(Math.max(right - left, bottom - top) * scale * devicePixelRatio);
  const [bitmap] = await picture(page, { left, top, right, bottom, pixels }).catch(() => []);
  if (!bitmap || page !== view.page) return;
  paint(sharp, bitmap);
  const shares = [left, top, right - left, bottom - top].map((it, at) => `${(100 * it) / size[at % 2]}%`);
  [sharp.style.left, sharp.style.top, sharp.style.width, sharp.style.height] = shares;
  sharp.hidden = false;
}

export function shape(kind, attributes) {
  const it = document.createElementNS(svg.namespaceURI, kind);
  for (const [key, value] of Object.entries(attributes)) it.setAttribute(key, value);
  return it;
}

export function outline([left, top, right, bottom], look, margin = 2) {
  const [x, y] = [Math.min(left, right) - margin, Math.min(top, bottom) - margin];
  const [width, height] = [right - left, bottom - top].map((it) => Math.abs(it) + 2 * margin);
  return shape("rect", { x, y, width, height, class: look });
}

export const draw = (shapes) => svg.replaceChildren(...shapes);

sheet.addEventListener("pointerdown", (down) => {
  if (down.button || frame.ariaBusy) return;
  down.preventDefault(); // The field that is being filled keeps the focus.
  const start = pointAt(down);
  const scrolled = [frame.scrollLeft + down.clientX, frame.scrollTop + down.clientY];
  let band;
  sheet.setPointerCapture(down.pointerId);
  sheet.onpointermove = (move) => {
    if (!view.onPoint) return frame.scrollTo(scrolled[0] - move.clientX, scrolled[1] - move.clientY);
    band?.remove();
    svg.append((band = outline([...start, ...pointAt(move)], "shown", 0)));
  };
  sheet.onpointerup = sheet.onpointercancel = (up) => {
    sheet.onpointermove = sheet.onpointerup = sheet.onpointercancel = null;
    band?.remove();
    const isClick = Math.hypot(up.clientX - down.clientX, up.clientY - down.clientY) < CLICK;
    if (up.type === "pointerup") view.onPoint?.([...start, ...(isClick ? start : pointAt(up))]);
  };
});

frame.addEventListener("scroll", sharpenSoon);
frame.addEventListener(
  "wheel",
  (event) => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    zoom(view.scale * Math.exp(-event.deltaY / 400), pointAt(event), event);
  },
  { passive: false },
);

function turn(step) {
  const option = pages.options[pages.selectedIndex + step];
  if (option) show(option.value.split(",").map(Number));
}
pages.addEventListener("change", () => turn(0));
byId("back").addEventListener("click", () => turn(-1));
byId("next").addEventListener("click", () => turn(1));
byId("in").addEventListener("click", () => zoom(view.scale * 1.5));
byId("out").addEventListener("click", () => zoom(view.scale / 1.5));
byId("fit").addEventListener("click", () => zoom(0));
