// Sending PDFs. The browser streams them from disk, and the app tells of each page as it is read.

const form = document.querySelector("[data-upload]");
const [chooser, going, bar, status, refusal] = ["[type=file]", ".going", "progress", "[role=status]", ".refusal"].map((it) =>
  form.querySelector(it),
);

function tell(words) {
  Object.assign(refusal, { textContent: words, hidden: !words });
}

function show(words, value, max) {
  status.textContent = words;
  Object.assign(bar, { max, value });
}

function send(files) {
  const rules = [...form.querySelectorAll("[name=rules]:checked")].map((it) => it.value);
  const head = { files: files.map((it) => [it.name, it.size]), rules, resubmittal: !!form.resubmittal?.checked };
  // Only this kind of request tells how much has been sent.
  const request = new XMLHttpRequest();
  const lastNews = () => {
    try {
      return JSON.parse(request.responseText.trimEnd().split("\n").at(-1));
    } catch {
      return {};
    }
  };
  request.upload.onprogress = ({ loaded, total }) => show(loaded < total ? "Copying" : "Reading", loaded, total);
  request.onprogress = () => {
    const { file, page, pages } = lastNews();
    if (page) show(`Reading ${file}: page ${page} of ${pages}`, page, pages);
  };
  request.onloadend = () => {
    const { go, reasons } = lastNews();
    if (go) return new URL(go, location).pathname === location.pathname ? reload() : location.assign(go);
    going.hidden = true;
    tell(reasons?.join("\n") ?? (request.status > 200 ? request.responseText : "sumpcheck is not answering."));
  };
  request.open("POST", form.dataset.upload);
  request.setRequestHeader("X-Sumpcheck-Token", document.querySelector("meta[name=token]").content);
  request.send(new Blob([`${JSON.stringify(head)}\n`, ...files]));
  going.hidden = false;
}

// Without the place that was on show, which may be of a PDF that has gone.
function reload() {
  history.replaceState(null, "", location.pathname);
  location.reload();
}

form.addEventListener("submit", (event) => {
  event.preventDefault();
  if (!going.hidden) return;
  const files = [...chooser.files];
  const large = files.find((it) => it.size > form.dataset.most);
  if (large) return tell(`${large.name} is over the limit of ${(form.dataset.most / 1e6).toLocaleString("en")} MB.`);
  if (form.querySelector("[name=rules]") && !form.querySelector("[name=rules]:checked")) {
    return tell("Choose the rules to check against.");
  }
  tell("");
  if (form.dispatchEvent(new Event("sending", { cancelable: true }))) send(files);
  else tell("Save your changes to the form first.");
});

addEventListener("dragover", (event) => event.dataTransfer.types.includes("Files") && event.preventDefault());
addEventListener("drop", (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  chooser.files = event.dataTransfer.files;
  form.dispatchEvent(new Event("dropped"));
  form.closest("details")?.setAttribute("open", "");
  form.querySelector("button").focus();
});
