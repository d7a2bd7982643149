import {defineConfig} from "vitest/config";
import {PATIENCE_MS} from "./test/helpers/patience.js";

const waits = {expect: {poll: {timeout: PATIENCE_MS}}, testTimeout: 10 * PATIENCE_MS, hookTimeout: 10 * PATIENCE_MS};

export default defineConfig({
  test: {
    // Browser tests spend much of their time waiting, so two at once pay off even on two cores.
    maxWorkers: 2,
    projects: [
      {
        test: {
          name: "unit",
          include: ["test/**/*.test.js"],
          exclude: ["test/browser/**", "test/package/**", "test/engines/**"],
          // Each worker loads the library once, so a test must undo whatever it mocks.
          isolate: false,
          ...waits
        }
      },
      {test: {name: "browser", include: ["test/browser/*.test.js"], globalSetup: "test/helpers/site.js", ...waits}},
      {test: {name: "package", include: ["test/package/*.test.js"], globalSetup: "test/helpers/package.js", ...waits}}
    ]
  }
});
