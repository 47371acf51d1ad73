// The text being edited. It is the only truth: the server turns each change in the form into a change of this text.

import { Refusal, calm, complain, post } from "./common.js";

const PAUSE_MS = 100;
const RETRY_MS = 2000;

export class Draft {
  #waiting = [];
  #sending = null;
  #timer = null;
  #history = [];
  #undone = [];
  #refused = false;
  asks = {}; // what every answer is to bring besides the preview
  // While one field is typed in, each value goes into the text as it was before, and half-typed ones leave no trace.
  #typing = { source: null, before: "" };

  constructor({ file, text }, onAnswer) {
    Object.assign(this, { file, text, onAnswer });
  }

  get pending() {
    return this.#waiting.length > 0;
  }

  get canUndo() {
    return this.#history.length > 0;
  }

  get canRedo() {
    return this.#undone.length > 0;
  }

  // A change has an `edit`, a whole `text`, `undo` or `redo`; `source` is where it was typed; `form` draws the form again.
  // The refusal of one that names its `field` comes back as the next change's `typo`.
  change(change) {
    const last = this.#waiting.at(-1);
    if (change.source && last?.source === change.source && !last.sent) this.#waiting.pop();
    this.#waiting.push(change);
    if (change.source) this.#timer ??= setTimeout(() => this.settle(), PAUSE_MS);
    else this.settle();
  }

  // Resolves when every change so far is in the text: with false when the server cannot be reached.
  settle() {
    clearTimeout(this.#timer);
    this.#timer = null;
    return (this.#sending ??= this.#sendAll().finally(() => (this.#sending = null)));
  }

  async #sendAll() {
    while (this.pending) {
      const [change] = this.#waiting;
      change.sent = true;
      let answer = null;
      try {
        answer = await this.#send(change);
        const mended = this.#refused && Boolean(change.edit || change.undo || change.redo || change.text);
        if (change.retried || mended) calm();
        if (mended) this.#refused = false;
      } catch (problem) {
        const typo = problem instanceof Refusal && change.field && { ...change.field, html: problem.html };
        if (!typo) complain(problem);
        this.#refused = problem instanceof Refusal;
        if (!(problem instanceof Refusal)) {
          change.retried = true;
          this.#timer ??= setTimeout(() => this.settle(), RETRY_MS);
          return false;
        }
        // What was typed as YAML is kept; a field must not go on showing a value that the text does not have.
        if (change.text !== undefined) this.text = change.text;
        if (change.edit) this.#waiting.push({ form: true, typo });
      }
      this.#waiting.shift();
      this.onAnswer(answer, change);
    }
    return true;
  }

  async #send({ edit, text, undo, redo, source, form }) {
    const again = source && source === this.#typing.source;
    const before = again ? this.#typing.before : this.text;
    text ??= undo ? (this.#history.at(-1) ?? before) : redo ? (this.#undone.at(-1) ?? before) : before;
    const answer = await (await post("/api/preview", { file: this.file, text, edit, form, ...this.asks })).json();
    if (redo) this.#undone.pop();
    else if (undo && this.canUndo) this.#undone.push(this.text);
    else if (answer.text !== this.text) this.#undone = [];
    if (undo) this.#history.pop();
    else if (answer.text !== before && this.#history.at(-1) !== before) this.#history.push(before);
    this.#typing = { source, before };
    this.text = answer.text;
    return answer;
  }
}
