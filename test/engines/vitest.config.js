import {defineConfig} from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/engines/*.test.js"],
    expect: {poll: {timeout: 45_000, interval: 150}},
    testTimeout: 180_000,
    hookTimeout: 600_000
  }
});
