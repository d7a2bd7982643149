import {mountExercise} from "./classroom/exercise.js";
import {mountWorksheet} from "./classroom/worksheet.js";
import {nextTask} from "./common/dom.js";
import {Notebook} from "./notebook/notebook.js";

/**
 * Brings a lesson's cells and exercises to life, and resolves when they have first settled. The build runs this too,
 * in a simulated browser, so that the figures are in the HTML before any script has loaded.
 */
export async function mountLesson(onNotebook?: (notebook: Notebook) => void): Promise<void> {
  const settled = document.querySelector("[data-cell]") && startNotebook(onNotebook);
  for (const target of document.querySelectorAll<HTMLElement>('[data-widget="exercise"]')) {
    await nextTask();
    mountExercise(target, JSON.parse(target.dataset.options!));
  }
  for (const target of document.querySelectorAll<HTMLElement>('[data-widget="worksheet"]')) mountWorksheet(target);
  await settled;
}

function startNotebook(onNotebook?: (notebook: Notebook) => void): Promise<void> {
  return new Promise((resolve, reject) => {
    const notebook = new Notebook((busy) => {
      document.documentElement.toggleAttribute("data-busy", busy);
      if (!busy) resolve();
    });
    notebook.start().then(() => onNotebook?.(notebook), reject);
  });
}
