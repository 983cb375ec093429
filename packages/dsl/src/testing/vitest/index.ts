import { expect } from "vitest";
import type { Tolerance } from "../golden/options.js";
import { toMatchGolden } from "./matcher.js";

export type { Tolerance };

declare module "vitest" {
  // oxlint-disable-next-line typescript/no-explicit-any -- declarations merge only if their type parameters are equal
  interface Matchers<T = any> {
    /**
     * Compares a mounted app, or a screenshot, with `__goldens__/<name>.png` beside the test file. Await it.
     * `vitest -u` writes the goldens that are missing or fail.
     */
    toMatchGolden(name: string, tolerance?: Tolerance): Promise<void>;
  }
}

expect.extend({ toMatchGolden });
