// Saves answers as they are typed. Nothing is called saved before the server has it on disk.
import { fields, post, show } from "./typing.js";

const typed = fields.filter((field) => field.input && !field.input.readOnly);
const saving = document.getElementById("saving");
const page = crypto.getRandomValues(new Uint32Array(3)).join("-");
const draftsKey = `exgen ${location.pathname.slice(-8)}`;
let edit = 0;
let sending = false;
let handingIn = false;
let timer = null;

for (const field of typed) field.saved = field.sent = field.input.defaultValue;

// After a request without a reply, the server may hold either text, so the field is sent again.
const unsaved = () => typed.filter((field) => field.input.value !== field.saved || field.sent !== field.saved);

function tell(state, message) {
  saving.dataset.state = state;
  if (saving.textContent !== message) saving.textContent = message;
}

// Unsaved text outlives a reload. Storage may be switched off, which costs only that.
function drafts(change) {
  try {
    if (change === undefined) return JSON.parse(localStorage.getItem(draftsKey)) ?? {};
    if (change.length) localStorage.setItem(draftsKey, JSON.stringify(Object.fromEntries(change)));
    else localStorage.removeItem(draftsKey);
  } catch {
    return {};
  }
}

function keepDrafts() {
  drafts(unsaved().map((field) => [field.part, { text: field.input.value, over: [field.saved, field.sent] }]));
}

function sendSoon(delay) {
  timer ??= setTimeout(send, delay);
}

async function send() {
  clearTimeout(timer);
  timer = null;
  if (sending) return;
  sending = true;
  const batch = unsaved();
  const final = handingIn;
  for (const field of batch) field.sent = field.input.value;
  keepDrafts();
  try {
    const answers = Object.fromEntries(batch.map((field) => [field.part, field.sent]));
    const reply = await post("save", { answers, page, edit: ++edit, final });
    for (const field of batch) field.saved = field.sent;
    if (final) {
      handingIn = false;
      document.getElementById("handed-in").textContent = `Handed in at ${reply.saved}. You can still make changes.`;
    }
    document.getElementById("closes").textContent = reply.closes && `The exam closes at ${reply.closes}.`;
    if (unsaved().length || handingIn) sendSoon(300);
    else tell("saved", "All answers are saved.");
  } catch (error) {
    tell("unsaved", `Not saved. ${error.status ? error.message : "There is no connection. Trying again…"}`);
    sendSoon(error.status === 403 ? 10000 : 2000);
  }
  keepDrafts();
  sending = false;
}

function changed() {
  keepDrafts();
  if (saving.dataset.state !== "unsaved") tell("saving", "Saving…");
  sendSoon(600);
}

const left = drafts();
for (const field of typed) {
  field.input.addEventListener("input", changed);
  // Enter would submit the form, and so hand in by accident.
  field.input.addEventListener("keydown", (event) => event.key === "Enter" && event.preventDefault());
  const draft = left[field.part];
  if (!draft || draft.text === field.saved) continue;
  if (draft.over.includes(field.saved)) {
    field.input.value = draft.text;
    show(field);
  } else {
    const note = Object.assign(document.createElement("p"), { className: "alert" });
    note.textContent = `This answer has since been changed elsewhere. Here you had typed, unsaved: ${draft.text}`;
    field.element.append(note);
  }
}

if (saving) {
  if (unsaved().length) changed();
  document.querySelector("form").addEventListener("submit", (event) => {
    event.preventDefault();
    handingIn = true;
    tell("saving", "Handing in…");
    send();
  });
  addEventListener("online", () => unsaved().length && send());
  addEventListener("beforeunload", (event) => unsaved().length && event.preventDefault());
}
