/** CodeMirror and the compiler are large, so they load only once the figures are live, or when an edit needs them. */

type EditorModule = typeof import("./editor.js");

/** Set once they have loaded, so that an edit can be compiled without waiting. */
export let loadedEditor: EditorModule | undefined;

export async function loadEditor(): Promise<EditorModule> {
  return (loadedEditor ??= await import("./editor.js"));
}
