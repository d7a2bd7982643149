import {defineConfig} from "vitest/config";

const timeouts = {testTimeout: 120_000, hookTimeout: 600_000};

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
          ...timeouts
        }
      },
      {
        test: {
          name: "browser",
          include: ["test/browser/*.test.js"],
          globalSetup: "test/support/site.js",
          expect: {poll: {timeout: 20_000}},
          ...timeouts
        }
      },
      {
        test: {
          name: "package",
          include: ["test/package/*.test.js"],
          globalSetup: "test/support/package.js",
          ...timeouts,
          testTimeout: 900_000
        }
      }
    ]
  }
});
