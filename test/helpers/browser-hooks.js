/** Runs before each file of browser tests. A test fails if its pages log an error, or ask for anything that the site does not hold. */
import {afterEach, beforeAll, expect} from "vitest";
import {closePages, startBrowser} from "./browser.js";

beforeAll(startBrowser);
afterEach(async () => expect(await closePages()).toEqual([]));
