// What the exam and practice pages share: requests, symbol buttons, and the formula as it is read.

export const fields = [...document.querySelectorAll(".field")].map((element) => ({
  element,
  part: element.dataset.part,
  input: element.querySelector("input"),
}));

// Throws an Error with a `status` if the server refuses, and one without if it cannot be reached.
export async function post(action, body) {
  const response = await fetch(`${location.pathname}/${action}`, {
    method: "POST",
    headers: { "Content-Type": "application/json" },
    body: JSON.stringify(body),
    signal: AbortSignal.timeout?.(15000),
  });
  // A proxy or a Wi-Fi portal may answer with a page of its own, which must not pass for a reply.
  const reply = await response.json();
  if (!response.ok) throw Object.assign(new Error(reply.error), { status: response.status });
  return reply;
}

const unread = new Set();
let reading = false;

// One request at a time, and always of the newest text.
async function readNext() {
  if (reading) return;
  reading = true;
  for (const field of unread) {
    unread.delete(field);
    const target = field.element.querySelector(".reading");
    try {
      const reply = await post("read", { part: field.part, answer: field.input.value });
      target.innerHTML = reply.html;
      target.dataset.state = reply.state;
      field.input.setAttribute("aria-invalid", reply.state === "unreadable");
    } catch (error) {
      target.textContent = "";
      if (!error.status || error.status === 429) setTimeout(() => show(field), 2000);
    }
  }
  reading = false;
}

export function show(field) {
  unread.add(field);
  readNext();
}

function insert(input, text) {
  const [before, after] = text.split("|");
  const { selectionStart: start, selectionEnd: end, value } = input;
  // A space keeps λ and c from running together into the symbol λc.
  const gap = /[\p{L}\d]$/u.test(value.slice(0, start)) && /^\p{L}/u.test(before) ? " " : "";
  const inside = after === undefined ? "" : value.slice(start, end);
  input.setRangeText(gap + before + inside + (after ?? ""), start, end);
  const caret = start + gap.length + before.length + inside.length;
  input.focus();
  input.setSelectionRange(caret, caret);
  input.dispatchEvent(new Event("input", { bubbles: true }));
}

for (const field of fields.filter((each) => each.input)) {
  let timer;
  field.input.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => show(field), 250);
  });
  if (field.input.value) show(field);
  const keys = [...field.element.querySelectorAll(".keys button")];
  keys.forEach((key, place) => {
    key.addEventListener("click", () => insert(field.input, key.dataset.types));
    key.addEventListener("keydown", (event) => {
      const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
      if (step) keys[(place + step + keys.length) % keys.length].focus();
    });
  });
}
