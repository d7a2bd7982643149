import {messageOf, sentence} from "../common/dom.js";
import type {Holder} from "../common/holder.js";
import {Superseded} from "../common/latest.js";
import {hasLink} from "../common/link.js";
import {type Sheet, positionsOf} from "../models/sheet.js";
import {Solver} from "../worker/solver.js";
import type {Reading} from "../worker/tasks.js";
import {linkFailure, openLink} from "./open-link.js";
import {type State, mistyped, opened, revised, told, typed} from "./state.js";

const MOST_BYTES = 200e6;

/** Reads links, files and typed text in a worker, and applies the action that each leads to. A failure leaves the graph alone. */
export class Intake {
  private readonly reader = new Solver();
  /** The reader's progress. */
  readonly element = this.reader.element;

  constructor(private readonly holder: Holder<State>) {
    // What is still being read was meant for a graph that has now been replaced.
    holder.follow(({present}, before) => present !== before?.present && this.reader.stop());
  }

  /** Opens the link in the address. A bad link is left there, so that it can be mended. */
  async link(open: (state: State, sheet: Sheet) => State): Promise<void> {
    if (!hasLink("graph", location.hash)) return;
    try {
      const {sheet, view, draft} = await openLink(this.reader);
      this.holder.apply((state) => ({...open(state, sheet), view}));
      if (draft !== undefined) await this.text(draft);
    } catch (error) {
      if (!(error instanceof Superseded)) this.holder.apply(told, linkFailure(error));
    }
  }

  async file(input: string | File, origin: string): Promise<void> {
    if (typeof input !== "string" && input.size > MOST_BYTES)
      return this.holder.apply(told, `${origin} is past the limit of 200 MB for a file.`);
    await this.read({input}, opened, unchanged(`${origin} could not be read`));
  }

  ring(ring: string, modulus: string): Promise<void> {
    const {sheet} = this.holder.state.present;
    const reading = {input: sheet.text, ring, modulus, positions: positionsOf(sheet)};
    return this.read(reading, revised, unchanged("That ring or modulus does not fit this graph"));
  }

  text(text: string): Promise<void> {
    const reading = {input: text, positions: positionsOf(this.holder.state.present.sheet), verbatim: true};
    return this.read(reading, typed, (state, cause) => mistyped(state, text, cause));
  }

  private async read(
    reading: Reading,
    succeed: (state: State, sheet: Sheet) => State,
    fail: (state: State, cause: string) => State
  ): Promise<void> {
    this.reader.stop();
    try {
      const {sheet, warnings} = await this.reader.ask("read", reading);
      this.holder.apply((state) => told(succeed(state, sheet), warnings.join(" ")));
    } catch (error) {
      if (!(error instanceof Superseded)) this.holder.apply(fail, sentence(messageOf(error)));
    }
  }
}

function unchanged(failure: string): (state: State, cause: string) => State {
  return (state, cause) => told(state, `${failure}, so nothing has changed. ${cause}`);
}
