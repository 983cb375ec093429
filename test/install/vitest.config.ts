import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["test/install/*.check.ts"],
    testTimeout: 120_000,
    // An install may compile node-gtk, and one from git builds every package.
    hookTimeout: 900_000,
    expect: { requireAssertions: true },
  },
});
