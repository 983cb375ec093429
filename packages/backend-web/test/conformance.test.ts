import { conformanceCases } from "@ruiby/kernel/conformance";
import { describe, expect, test } from "vitest";
import { hasWeb } from "../../../test/support/backends.js";
import { createBackend } from "../src/index.js";

/** The cases that cannot apply in a page, and why. docs/web.md lists them too. */
const NOT_APPLICABLE = new Map([
  [
    "entry moves its caret as the text shows, where that runs from right to left",
    "in a line of both directions, the browser's own field decides where an arrow key leads",
  ],
]);

const cases = conformanceCases.map((one) => [`${one.widget} ${one.name}`, one] as const);

test("at most 5% of the cases do not apply", () => {
  expect(cases.filter(([title]) => NOT_APPLICABLE.has(title))).toHaveLength(NOT_APPLICABLE.size);
  expect(NOT_APPLICABLE.size).toBeLessThanOrEqual(0.05 * cases.length);
});

describe.runIf(hasWeb)("in Chromium", () => {
  test.each(cases.filter(([title]) => !NOT_APPLICABLE.has(title)))("%s", async (_title, one) => {
    const { status, error, reason } = await one.run(createBackend);
    if (error) throw error;
    expect(status, reason).toBe("passed");
  });
});
