import {ALL_EXERCISES, mountExercise, noteProgress} from "./classroom/exercise.js";
import {AnswerStore} from "./classroom/kept-answers.js";
import {nextTask} from "./common/dom.js";
import {Notebook} from "./notebook/notebook.js";

/**
 * Brings a lesson's cells and exercises to life, and resolves when they have first settled. The build runs this too,
 * in a simulated browser, so that the figures are in the HTML before any script has loaded.
 */
export async function mountLesson(onNotebook?: (notebook: Notebook) => void): Promise<void> {
  const settled = document.querySelector("[data-cell]") && startNotebook(onNotebook);
  const answers = new AnswerStore();
  for (const target of document.querySelectorAll<HTMLElement>(ALL_EXERCISES)) {
    await nextTask();
    mountExercise(target, answers);
  }
  noteProgress(answers);
  for (const target of document.querySelectorAll<HTMLElement>('[data-widget="worksheet"]'))
    (await import("./classroom/worksheet.js")).mountWorksheet(target, answers);
  for (const target of document.querySelectorAll<HTMLElement>('[data-widget="marking"]'))
    (await import("./classroom/marking.js")).mountMarking(target);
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
