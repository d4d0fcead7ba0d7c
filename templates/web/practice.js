// Checks answers, and opens a solution one step at a time.
import { fields, post } from "./typing.js";

for (const { element, part, input } of fields) {
  const verdict = element.querySelector(".verdict");
  const steps = element.querySelector(".steps");
  const next = element.querySelector(".step");
  let busy = false;

  async function ask(action, body, use) {
    if (busy) return;
    busy = true;
    try {
      use(await post(action, { part, ...body }));
    } catch (error) {
      verdict.dataset.status = "";
      verdict.textContent = error.status ? error.message : "There is no connection. Try again.";
    }
    busy = false;
  }

  function check() {
    const answer = input.value;
    ask("check", { answer }, (reply) => {
      if (input.value !== answer) return;
      verdict.innerHTML = reply.html;
      verdict.dataset.status = reply.status;
    });
  }

  element.querySelector(".check")?.addEventListener("click", check);
  input?.addEventListener("keydown", (event) => event.key === "Enter" && check());
  input?.addEventListener("input", () => verdict.replaceChildren());
  next.addEventListener("click", () => {
    if (next.getAttribute("aria-disabled")) return;
    ask("step", { step: steps.children.length }, (reply) => {
      steps.append(Object.assign(document.createElement("div"), { innerHTML: reply.html }));
      next.textContent = reply.more ? `Next step of ${part}` : `End of ${part}`;
      // A disabled button would drop the keyboard's focus.
      if (!reply.more) next.setAttribute("aria-disabled", "true");
    });
  });
}
