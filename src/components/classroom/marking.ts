import {plural} from "../../../lib/support/words.js";
import {marksCsv} from "../models/marks.js";
import {type ProblemSet, describeSet, queryOf, readProblemSet} from "../models/problem-set.js";
import {button, errorLine, html, labelled, select} from "../ui/dom.js";
import {download, filePicker, onDrop} from "../ui/files.js";
import {Superseded} from "../ui/latest.js";
import {messageOf} from "../ui/text.js";
import {type Received, markClass, receive, setsAmong} from "./class-files.js";
import {marksTable} from "./marks-table.js";

/** Sets up the marking of a class's files, against the problem set in the address or else the one that most files answer. */
export function mountMarking(target: HTMLElement): void {
  /** The files are keyed by name and content, so that a file that is dropped twice counts once. */
  const files = new Map<string, Received>();
  const error = errorLine();
  const status = html`<p class="remark" role="status"></p>`;
  const progress = html<HTMLProgressElement>`<progress aria-label="Marking" hidden></progress>`;
  const results = html`<div></div>`;
  let chosen: ProblemSet | undefined;
  let newest = 0;

  const update = async (): Promise<void> => {
    const ticket = ++newest;
    const all = [...files.values()];
    const sets = setsAmong(all);
    const set: ProblemSet | undefined = chosen ?? sets[0];
    const offered = new Map([...(chosen ? [chosen] : []), ...sets].map((each) => [queryOf(each), each]));
    const menu = select(
      Array.from(offered, ([query, each]) => [query, describeSet(each)]),
      set ? queryOf(set) : "",
      (query) => {
        chosen = offered.get(query);
        void update();
      }
    );
    const choice = offered.size > 1 ? html`<div class="controls">${labelled("Mark", menu)}</div>` : "";
    try {
      const {problems, marked, faults} = await markClass(set, all, (done) => {
        if (ticket !== newest) throw new Superseded();
        Object.assign(progress, {hidden: false, max: all.length, value: done});
      });
      const save = (): void => download(marksCsv(problems, marked), `marks-set-${set!.seed}.csv`);
      error.textContent = "";
      status.textContent = set ? `${plural(marked.length, "file")} marked for ${describeSet(set)}.` : "";
      results.replaceChildren(
        choice,
        faults.length > 0
          ? html`<div class="problem faults"><b>${plural(faults.length, "file")} left out</b><ul>${faults.map((fault) => html`<li>${fault}</li>`)}</ul></div>`
          : "",
        ...(marked.length > 0
          ? [html`<div class="controls">${button("Export CSV", save, "primary")}</div>`, marksTable(problems, marked)]
          : [])
      );
    } catch (failure) {
      if (failure instanceof Superseded) return;
      error.textContent = `These problems cannot be set: ${messageOf(failure)}.`;
      results.replaceChildren(choice);
    }
    progress.hidden = true;
  };
  const take = async (...dropped: File[]): Promise<void> => {
    status.textContent = `Reading ${plural(dropped.length, "file")}…`;
    for (const file of await Promise.all(dropped.map(receive))) files.set(JSON.stringify(file), file);
    await update();
  };

  const picker = filePicker(take, true);
  onDrop(({files: dropped}) => void take(...dropped));
  const restart = button("Start again", () => {
    files.clear();
    void update();
  });
  target.replaceChildren(
    html`<div class="marking"><div class="controls">${button("Choose the files", () => picker.click())}${restart}${picker}${progress}</div>${error}${status}${results}</div>`
  );
  try {
    const query = new URLSearchParams(location.search);
    if (query.has("seed")) chosen = readProblemSet(query);
    if (chosen) void update();
  } catch (failure) {
    error.textContent = `The problem set in this address is ignored: ${messageOf(failure)}.`;
  }
}
