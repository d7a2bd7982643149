import {button, html} from "../common/dom.js";
import {filePicker, isInField, onDrop} from "../common/transfer.js";

/** Text or a file, and what to call it in a message. */
type Receive = (input: string | File, origin: string) => void;

/** A button that opens a file. Files dropped anywhere on the page, and text pasted outside a field, arrive the same way. */
export function importControl(receive: Receive): HTMLElement {
  const take = (data: DataTransfer, origin: string): void => {
    const [text, file] = [data.getData("text/plain"), data.files[0]];
    // A spreadsheet puts a picture of the copied cells beside their text.
    if (file && !(text && file.type.startsWith("image/"))) receive(file, file.name);
    else if (text) receive(text, origin);
  };
  document.addEventListener("paste", (event) => {
    if (!isInField(event) || event.clipboardData!.getData("text/plain") === "")
      take(event.clipboardData!, "The pasted text");
  });
  onDrop((data) => take(data, "The dropped text"));

  const picker = filePicker((file) => receive(file, file.name));
  return html`<span>${button("Open a file", () => picker.click())}${picker}</span>`;
}
