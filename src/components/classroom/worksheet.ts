import type {ProblemSet} from "../models/problem-set.js";
import {newSet, withCount} from "../models/set-edits.js";
import {readGraphLink} from "../storage/graph-link.js";
import {WorksheetRecords} from "../storage/kept-worksheets.js";
import {hasLink} from "../storage/link.js";
import {type StudentShow, type TeacherShow, readWorksheetLink, studentHash} from "../storage/worksheet-link.js";
import {button, html} from "../ui/dom.js";
import {messageOf, sentence} from "../ui/text.js";
import {randomSeed} from "./exercise.js";
import {handIn} from "./hand-in.js";
import {AnswerRecords} from "./kept-answers.js";
import {lastVisit, reloadForLinks, showStudentLink} from "./worksheet/address.js";
import {problemPages} from "./worksheet/pages.js";
import {setInTurn} from "./worksheet/setting.js";
import {TeacherPage} from "./worksheet/teacher.js";

/** Shows the worksheet in the address, to its teacher or to a student. If there is none, shows the teacher's sheet in progress. */
export async function mountWorksheet(target: HTMLElement): Promise<void> {
  reloadForLinks();
  const records = new WorksheetRecords();

  const showToStudent = async (set: ProblemSet, show: StudentShow): Promise<void> => {
    const [problems, hash] = [await setInTurn(set), await studentHash(set, show)];
    target.replaceChildren(
      show === "hand-in" ? handIn(set, problems, new AnswerRecords()) : problemPages(set, problems)
    );
    showStudentLink(hash);
    target.closest("main")?.classList.add("for-student");
  };
  const showToTeacher = async (set: ProblemSet, show: TeacherShow = "both", isFromLink = false) => {
    await setInTurn(set);
    const page = new TeacherPage(records, set, isFromLink, show);
    target.replaceChildren(page.element);
    return page;
  };
  // A new sheet has a random seed. With a fixed one, any student who opened this page would see the key to it.
  const start = (): ProblemSet => newSet(randomSeed());

  try {
    const link = await readWorksheetLink(location);
    const inProgress = records.all().at(-1)?.set;
    const visit = lastVisit();
    if (link?.reader === "student") await showToStudent(link.set, link.show);
    else if (link) (await showToTeacher(link.set, link.show, true)).resume();
    else if (hasLink("graph", location.hash)) {
      const graph = await readGraphLink(location.hash);
      (await showToTeacher(inProgress ?? withCount(start(), 0))).receive(graph);
    } else {
      // If the sheet was saved but is no longer in storage, a later visit has changed it, so the changed one is shown.
      const isCurrent = visit && (!visit.isSaved || records.find(visit.set));
      (await showToTeacher(isCurrent ? visit.set : (inProgress ?? start()), visit?.show)).resume();
    }
  } catch (failure) {
    target.replaceChildren(
      html`<div class="problem" role="alert">This worksheet cannot be opened. ${sentence(messageOf(failure))}</div>`,
      html`<div class="controls">${button("Start a new sheet", () => void showToTeacher(start()))}</div>`
    );
  }
}
