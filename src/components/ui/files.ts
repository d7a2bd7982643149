import {html} from "./dom.js";

export function download(content: string | Blob, filename: string): void {
  const url = URL.createObjectURL(
    typeof content === "string" ? new Blob([content], {type: "application/octet-stream"}) : content
  );
  html`<a href=${url} download=${filename}></a>`.click();
  setTimeout(() => URL.revokeObjectURL(url), 60_000);
}

/** A hidden field that asks for a file, or with `multiple` for several, when it is clicked. */
export function filePicker(receive: (...files: File[]) => void, multiple = false): HTMLInputElement {
  const picker = html<HTMLInputElement>`<input type="file" multiple=${multiple} hidden>`;
  picker.addEventListener("change", () => {
    if (picker.files!.length > 0) receive(...picker.files!);
    picker.value = "";
  });
  return picker;
}

/** Takes what is dropped anywhere on the page, except text that is dropped into a field. */
export function onDrop(receive: (data: DataTransfer) => void): void {
  const hover = (on: boolean): boolean => document.body.classList.toggle("dropping", on);
  document.addEventListener("dragover", (event) => {
    event.preventDefault();
    hover(true);
  });
  document.addEventListener("dragleave", () => hover(false));
  document.addEventListener("drop", (event) => {
    hover(false);
    if (isInField(event) && event.dataTransfer!.files.length === 0) return;
    event.preventDefault();
    receive(event.dataTransfer!);
  });
}

export function isInField({target}: Event): boolean {
  return target instanceof Element && target.matches("input, textarea");
}
