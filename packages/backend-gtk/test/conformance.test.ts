import { conformanceCases } from "@ruiby/kernel/conformance";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { createBackend } from "../src/index.js";

describe.runIf(hasGtk)("GTK conforms:", () => {
  for (const one of conformanceCases) {
    test(`${one.widget} ${one.name}`, async () => {
      const { status, error, reason } = await one.run(createBackend);
      if (error) throw error;
      expect(status, reason).toBe("passed");
    });
  }
});
