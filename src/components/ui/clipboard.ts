import {html} from "./dom.js";
import {messageOf} from "./text.js";
import {toast} from "./toast.js";

/**
 * Copies to the clipboard. Call it directly from the click, with a promise if the content is not ready, since WebKit
 * allows no copying after an await. If the clipboard is unavailable, as on plain HTTP, the text is shown for the reader
 * to copy. `fail` is called if the promise is rejected.
 */
export async function copy(
  content: string | Promise<string | Blob>,
  what: string,
  {type = "text/plain", fail = (error: unknown): void => toast(messageOf(error))} = {}
): Promise<void> {
  const copying = writeClipboard(content, type).then(
    () => true,
    () => false
  );
  let made: string | Blob;
  try {
    made = await content;
  } catch (error) {
    return fail(error);
  }
  if (await copying) return toast(`Copied ${what}.`);
  if (typeof made !== "string") return toast("This browser would not copy the picture. Download it instead.");
  const field = html<HTMLTextAreaElement>`<textarea readonly rows="3" aria-label=${what}></textarea>`;
  field.value = made;
  toast(`Copy ${what} from here:`, field);
  field.focus();
  field.select();
}

async function writeClipboard(content: string | Promise<string | Blob>, type: string): Promise<void> {
  if (typeof content === "string") return navigator.clipboard.writeText(content);
  if (typeof ClipboardItem === "undefined" && type === "text/plain")
    return navigator.clipboard.writeText(String(await content));
  const blob = content.then((made) => new Blob([made], {type}));
  // `copy` reports this failure. The clipboard may never read the promise, which would leave an unhandled rejection.
  blob.catch(() => {});
  return navigator.clipboard.write([new ClipboardItem({[type]: blob})]);
}

export function copyLink(url: URL | Promise<URL>, what = "the link"): Promise<void> {
  return copy(Promise.resolve(url).then(String), what);
}

export function copyEmbedCode(url: URL | Promise<URL>, title: string): Promise<void> {
  const frame = ({href}: URL): string =>
    html`<iframe src=${href} title=${title} width="100%" height="640" loading="lazy" style="border: 1px solid #ccc"></iframe>`
      .outerHTML;
  return copy(Promise.resolve(url).then(frame), "the embed code");
}
