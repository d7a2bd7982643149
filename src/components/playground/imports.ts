import {button, html} from "../ui/dom.js";
import {filePicker, isInField, onDrop} from "../ui/files.js";
import {toast} from "../ui/toast.js";

/** Receives text or a file. `origin` is what to call it in a message. */
type Receive = (input: string | File, origin: string) => void;

/** A button that opens a file. Files dropped anywhere on the page, and text pasted outside a field, arrive the same way. */
export function importControl(receive: Receive): HTMLElement {
  const open = (...files: File[]): void => {
    const file = joinedMesh(files) ?? files[0];
    receive(file, file.name);
    if (files.length > 1 && file === files[0]) toast(`Of these ${files.length} files, only ${file.name} is opened.`);
  };
  const take = (data: DataTransfer, origin: string): void => {
    const [text, file] = [data.getData("text/plain"), data.files[0]];
    // A spreadsheet copies cells both as text and as a picture, and it is the text that we want.
    if (file && !(text && file.type.startsWith("image/"))) open(...data.files);
    else if (text) receive(text, origin);
  };
  document.addEventListener("paste", (event) => {
    if (!isInField(event) || event.clipboardData!.getData("text/plain") === "")
      take(event.clipboardData!, "The pasted text");
  });
  onDrop((data) => take(data, "The dropped text"));

  const picker = filePicker(open, true);
  return html`<span>${button("Open a file", () => picker.click())}${picker}</span>`;
}

/** Triangle and TetGen keep a mesh in a .node and an .ele file, which are joined here into one text. Any other files are ignored. */
function joinedMesh(files: File[]): File | undefined {
  const [nodes, elements] = [/\.node$/i, /\.ele$/i].map((ending) => files.filter(({name}) => ending.test(name)));
  const stem = ({name}: File): string => name.replace(/\.\w+$/, "");
  const [ele] = elements;
  const node = ele && (nodes.find((each) => stem(each) === stem(ele)) ?? nodes[0]);
  return node && new File([node, "\n", ele], `${node.name} with ${ele.name}`);
}
