import { conformanceCases } from "@ruiby/kernel/conformance";
import { expect, test } from "vitest";
import { createBackend } from "../src/index.js";

test.each(conformanceCases.map((one) => [one.widget, one.name, one] as const))("%s %s", async (_widget, _name, one) => {
  const { status, error, reason } = await one.run(createBackend);
  if (error) throw error;
  expect(status, reason).toBe("passed");
});
