import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/install/*.check.ts"],
    globalSetup: "test/install/support/pack.ts",
    maxWorkers: 2,
    // An install may compile node-gtk, and one from git builds every package.
    testTimeout: 300_000,
    hookTimeout: 900_000,
    expect: { requireAssertions: true },
  },
});
