import { defineConfig } from "vitest/config";

export default defineConfig({
  // Tests import the workspaces' source. Programs that they start as child processes use the built packages.
  ssr: { resolve: { conditions: ["ruiby-source", "node", "import"] } },
  test: {
    include: ["{packages,apps}/*/test/**/*.test.ts", "test/**/*.test.ts"],
    // GTK can be loaded once in a process, and not in a worker thread.
    pool: "forks",
    maxWorkers: 2,
    // The goldens have the default look, whichever the user prefers.
    env: { RUIBY_LOOK: "" },
    execArgv: ["--expose-gc"],
    silent: "passed-only",
    testTimeout: 60_000,
    hookTimeout: 60_000,
    expect: { requireAssertions: true },
  },
});
