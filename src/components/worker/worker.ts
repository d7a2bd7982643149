/** The worker's script. It runs each requested task, and replies with its progress and then its result or error. */
import {reportTo} from "./solved.js";
import {type Tasks, tasks} from "./tasks.js";

export interface Request {
  id: number;
  task: keyof Tasks;
  args: unknown[];
}

export type Reply = {id: number} & ({stage: string} | {value: unknown} | {error: string});

const reply = (message: Reply): void => postMessage(message);

addEventListener("message", async ({data: {id, task, args}}: MessageEvent<Request>) => {
  reportTo((stage) => reply({id, stage}));
  try {
    reply({id, value: await (tasks[task] as (...given: unknown[]) => unknown)(...args)});
  } catch (error) {
    reply({id, error: error instanceof Error ? error.message : String(error)});
  }
});
