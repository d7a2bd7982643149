import {SplineError} from "../lib/index.js";
import {Interrupted} from "../lib/support/interrupt.js";
import {quote} from "../lib/support/words.js";
import {BuildError} from "../site/faults.js";
import {packageJson} from "../site/installation.js";
import {build} from "./build.js";
import type {Command} from "./command.js";
import {dev} from "./dev.js";
import {init} from "./init.js";
import {serve} from "./serve.js";
import {site} from "./site.js";
import {solve} from "./solve.js";
import {upgrade} from "./upgrade.js";

const commands: Record<string, Command> = {solve, site, serve, init, dev, build, upgrade};

/** The exit status after a time limit. It is the one that the Unix `timeout` command uses. */
const TIMED_OUT = 124;

const HELP = `graph-splines: generalized splines on graphs

${Object.values(commands)
  .map(({usage, summary}) => `  graph-splines ${usage}\n      ${summary}`)
  .join("\n")}

Give --help after a command for its options, or --version for the version.`;

async function main([name, ...args]: string[]): Promise<void> {
  if (name === undefined || ["help", "--help", "-h"].includes(name)) return console.log(HELP);
  if (name === "--version") return console.log(packageJson().version);
  if (!Object.hasOwn(commands, name))
    throw new SplineError(`there is no command ${quote(name)}; the commands are ${Object.keys(commands).join(", ")}`);
  const {usage, summary, details, run} = commands[name];
  if (args.includes("--help") || args.includes("-h"))
    return console.log(`Usage: graph-splines ${usage}\n\n${summary}\n\n${details}`);
  await run(args);
}

// A reader such as `head` may close the pipe early.
process.stdout.on("error", (error: NodeJS.ErrnoException) => process.exit(error.code === "EPIPE" ? 0 : 1));

main(process.argv.slice(2)).catch((error: NodeJS.ErrnoException) => {
  if (error instanceof BuildError || error instanceof Interrupted) console.error(`graph-splines: ${error.message}`);
  else if (error instanceof SplineError || error.code !== undefined)
    console.error(`graph-splines: ${error.message.replace(/\s*\n\s*/g, " ")}`);
  else throw error;
  // Exit explicitly, since the preview's file watcher would keep the process alive.
  process.exit(error instanceof Interrupted ? TIMED_OUT : 1);
});
