import {type ExerciseKind, exercise, exerciseKinds} from "../../../lib/index.js";
import {button, html, labelled, messageOf, select, sentence, textField} from "../common/dom.js";
import {prose} from "../common/prose.js";
import {copy} from "../common/transfer.js";
import {boardFor} from "./answer-aids.js";
import {randomSeed, readSeed, solutionList} from "./exercise.js";

const TITLES: Record<ExerciseKind, string> = {
  spline: "Is it a spline?",
  complete: "Complete a spline",
  reduce: "Reduce the labels",
  components: "Components",
  rank: "Rank",
  generators: "Generating set",
  multiply: "Multiply",
  build: "Build a graph"
};
const MOST_PROBLEMS = 40;

/** A printable problem set and its answer key. The query holds seed, count, kinds, modulus and show. */
export function mountWorksheet(target: HTMLElement): void {
  const query = new URLSearchParams(location.search);
  const [seed, count, modulus] = [
    textField(query.get("seed") ?? "1", 7),
    textField(query.get("count") ?? "8", 3),
    textField(query.get("modulus") ?? "", 6)
  ];
  const chosen = query.get("kinds")?.split(",") ?? exerciseKinds;
  const boxes = exerciseKinds.map(
    (kind) => html<HTMLInputElement>`<input type="checkbox" value=${kind} checked=${chosen.includes(kind)}>`
  );
  const parts = select(
    [
      ["both", "Problems, then the key"],
      ["problems", "Problems only"],
      ["key", "Answer key only"]
    ],
    query.get("show") ?? "both",
    () => {}
  );
  const error = html`<div class="problem" role="alert"></div>`;
  const pages = html`<div></div>`;
  modulus.placeholder = "varied";

  const kinds = (): ExerciseKind[] => boxes.filter((box) => box.checked).map((box) => box.value as ExerciseKind);
  const link = (show = parts.value): string =>
    `?${new URLSearchParams({seed: seed.value.trim(), count: count.value.trim(), kinds: kinds().join(), modulus: modulus.value.trim(), show})}`;
  const render = (): void => {
    try {
      const [first, size] = [readSeed(seed.value.trim()), Number(count.value)];
      if (first === undefined) throw new Error("the seed must be a whole number of up to nine digits");
      if (!Number.isInteger(size) || size < 1 || size > MOST_PROBLEMS)
        throw new Error(`the number of problems must be from 1 to ${MOST_PROBLEMS}`);
      if (kinds().length === 0) throw new Error("choose at least one kind of problem");
      pages.replaceChildren(...sheets(first, size, kinds(), modulus.value.trim() || undefined, parts.value));
      error.textContent = "";
    } catch (failure) {
      error.textContent = sentence(messageOf(failure));
    }
  };
  const update = (): void => {
    history.replaceState(null, "", link());
    render();
  };
  const reseed = button("New seed", () => {
    seed.value = String(randomSeed());
    update();
  });
  target.replaceChildren(
    html`<div class="worksheet-form" onchange=${update}>
      <div class="controls">${labelled("Seed", seed)}${reseed}${labelled("Problems", count)}${labelled("Modulus", modulus)}${labelled("Show", parts)}</div>
      <div class="controls" role="group" aria-label="Kinds of problem">${boxes.map((box) => html`<label class="field">${box}<span>${TITLES[box.value as ExerciseKind]}</span></label>`)}</div>
      <div class="controls">${button("Print", () => print(), "primary")}${button("Copy a link to the problems", () => void copy(new URL(link("problems"), location.href).href, "the link"))}</div>
      ${error}
    </div>`,
    pages
  );
  render();
}

function sheets(
  seed: number,
  count: number,
  kinds: ExerciseKind[],
  modulus: string | undefined,
  show: string
): HTMLElement[] {
  const problems = Array.from({length: count}, (_, k) =>
    exercise(kinds[k % kinds.length], {seed: (seed * 100 + k) % 2 ** 32, modulus})
  );
  const questions = html`<section class="problems"><h2>Splines on graphs: problem set ${seed}</h2>
    <ol>${problems.map((problem) => html`<li><p>${prose(problem.question)}</p><div class="workspace">${problem.graph ? boardFor(problem).element : ""}</div></li>`)}</ol>
  </section>`;
  const key = html`<section class="key"><h2>Answer key to problem set ${seed}</h2>
    <p class="remark">Completions, generating sets, coefficients and graphs can have other correct answers.</p>
    <ol>${problems.map((problem) => html`<li><b>${problem.answer.replaceAll("\n", "; ")}</b>${solutionList(problem)}</li>`)}</ol>
  </section>`;
  return show === "problems" ? [questions] : show === "key" ? [key] : [questions, key];
}
