import {html} from "./dom.js";
import {toast} from "./toast.js";

/** Where the clipboard is closed to us, as on plain HTTP, the text is shown for the reader to copy. */
export async function copy(content: string | Blob, what: string): Promise<void> {
  try {
    await (typeof content === "string"
      ? navigator.clipboard.writeText(content)
      : navigator.clipboard.write([new ClipboardItem({[content.type]: content})]));
    toast(`Copied ${what}.`);
  } catch {
    if (typeof content !== "string") return toast("This browser would not copy the picture. Download it instead.");
    const field = html<HTMLTextAreaElement>`<textarea readonly rows="3" aria-label=${what}></textarea>`;
    field.value = content;
    toast(`Copy ${what} from here:`, field);
    field.focus();
    field.select();
  }
}

export function download(content: string | Blob, filename: string): void {
  const url = URL.createObjectURL(
    typeof content === "string" ? new Blob([content], {type: "application/octet-stream"}) : content
  );
  html`<a href=${url} download=${filename}></a>`.click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

export function copyEmbedCode(url: URL, title: string): Promise<void> {
  return copy(
    html`<iframe src=${url.href} title=${title} width="100%" height="640" loading="lazy" style="border: 1px solid #ccc"></iframe>`
      .outerHTML,
    "the embed code"
  );
}

/** A hidden field that asks for a file when it is clicked. */
export function filePicker(receive: (file: File) => void): HTMLInputElement {
  const picker = html<HTMLInputElement>`<input type="file" hidden>`;
  picker.addEventListener("change", () => {
    const [file] = picker.files!;
    if (file) receive(file);
    picker.value = "";
  });
  return picker;
}
