import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/engines/*.test.js"],
    expect: {poll: {timeout: 90_000, interval: 150}},
    testTimeout: 360_000,
    hookTimeout: 600_000
  }
});
