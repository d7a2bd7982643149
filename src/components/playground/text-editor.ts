import {html} from "../common/dom.js";

const PAUSE_MS = 250;
/** A longer text would make the field, and so the page, slow. */
const MOST_CHARACTERS = 300_000;

/** The graph as text, in any format that `parseGraph` reads. */
export class TextEditor {
  private readonly field = html<HTMLTextAreaElement>`<textarea id="graph-text" rows="6" wrap="off" spellcheck="false" autocapitalize="off" aria-describedby="graph-text-help"></textarea>`;
  private readonly error = html`<div class="problem" role="alert"></div>`;
  private readonly help = html`<p class="remark" id="graph-text-help"></p>`;
  readonly element = html`<div class="text-form"><label class="heading" for="graph-text">The graph as text</label>${this.field}${this.error}${this.help}</div>`;
  private timer: ReturnType<typeof setTimeout> | undefined;
  /** The text that this field last handed on. When it comes back, the reader may have typed on since. */
  private sent: string | undefined;
  private shown = "";

  constructor(onText: (text: string) => void) {
    const send = (): void => {
      clearTimeout(this.timer);
      this.timer = undefined;
      this.sent = this.field.value;
      onText(this.sent);
    };
    this.field.addEventListener("input", () => {
      clearTimeout(this.timer);
      this.timer = setTimeout(send, PAUSE_MS);
    });
    this.field.addEventListener("blur", () => this.timer !== undefined && send());
    this.field.addEventListener("paste", (event) => {
      const pasted = event.clipboardData!.getData("text/plain");
      if (pasted.length <= MOST_CHARACTERS) return;
      event.preventDefault();
      onText(pasted);
    });
  }

  /** What has been typed since the last text was shown, if anything. */
  get typing(): string | undefined {
    return this.field.value === this.shown ? undefined : this.field.value;
  }

  show(text: string, error = ""): void {
    const long = text.length > MOST_CHARACTERS;
    if (text !== this.sent || long) {
      this.sent = undefined;
      clearTimeout(this.timer);
      this.timer = undefined;
      this.field.value = long ? `${text.slice(0, text.lastIndexOf("\n", 2000))}\n…` : text;
    }
    this.shown = long ? this.field.value : text.replace(/\r\n?/g, "\n");
    this.field.readOnly = long;
    this.field.setAttribute("aria-invalid", String(error !== ""));
    this.error.textContent = error && `${error} The drawing and the results are still those of the last good text.`;
    this.help.textContent = long
      ? "This is only the beginning: the text is too long to edit here. Export it, change it, and open it again."
      : "One edge a line: vertex vertex label. A line such as “mod 12” sets the modulus. You can also paste cells from a spreadsheet, or JSON, DOT, NetworkX, Sage or Macaulay2, in place of all this text.";
  }
}
