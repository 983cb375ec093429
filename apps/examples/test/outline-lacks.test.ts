import { label, pasteText } from "@ruiby/dsl";
import { expect, test } from "vitest";
import { mounted } from "../../../test/support/mounting.js";
import { outlineBackend } from "../src/outline-backend/index.js";

test("a backend that has no drops, focus calls or clipboard says so", async () => {
  const ui = await mounted({ backend: outlineBackend(() => {}) }, () => {
    for (const text of ["One", "Two"]) label(text, { onDrop() {}, onFocus() {} });
  });
  expect(ui.warnings).toEqual(["onDrop", "onFocus"].map((name) => expect.stringContaining(`has no "${name}"`)));
  await expect(ui.drop(ui.getByText("One"), { text: "a" })).rejects.toThrow("backend takes no drops.");
  expect(() => ui.app.scope.enter(pasteText)).toThrow("backend has no clipboard.");
});
