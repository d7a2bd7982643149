import {defineConfig} from "vitest/config";
import {Order} from "./test/helpers/order.js";
import {PATIENCE_MS} from "./test/helpers/patience.js";

const project = (name, options) => ({
  test: {
    name,
    include: [`test/${name}/*.test.js`],
    // A worker loads each module once for all its files, so a test must undo whatever it mocks.
    isolate: false,
    expect: {poll: {timeout: PATIENCE_MS}},
    testTimeout: 10 * PATIENCE_MS,
    hookTimeout: 10 * PATIENCE_MS,
    ...options
  }
});

export default defineConfig({
  test: {
    // The tests are bound by the processor, and more workers than cores only slow each other down.
    maxWorkers: "100%",
    sequence: {sequencer: Order},
    projects: [
      project("unit", {include: ["test/**/*.test.js"], exclude: ["test/{browser,package,engines}/**"]}),
      project("browser", {globalSetup: "test/helpers/site.js", setupFiles: "test/helpers/browser-hooks.js"}),
      project("package", {globalSetup: "test/helpers/package.js"})
    ]
  }
});
