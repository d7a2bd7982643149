/** Runs before each file of browser tests. A test fails if its pages log an error, or ask for anything that the site does not hold. */
import {afterAll, afterEach, expect} from "vitest";
import {closePages, closeSharedPage} from "./browser.js";
import {packed} from "./packed.js";

if (!process.env.SKIP_BUILD) await packed();

afterEach(async ({task}) => expect(await closePages(task.result.state === "pass")).toEqual([]));
afterAll(closeSharedPage);
