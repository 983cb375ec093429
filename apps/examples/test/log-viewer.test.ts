import { appendFileSync, mkdtempSync, renameSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { replaceText } from "../../../test/support/mounting.js";
import { testExample } from "./example.js";

const LOG = `09:14:02 INFO  Listening on port 8080
09:14:05 DEBUG Cache warmed with 412 entries
09:14:31 WARN  GET /reports took 2.4 s
09:14:48 ERROR POST /orders failed: the database is locked
    at saveOrder (orders.ts:41)
09:14:49 INFO  POST /orders retried
`;

testExample("log-viewer", "follows a file through all that happens to logs, and filters it", async (ui) => {
  const folder = mkdtempSync(join(tmpdir(), "ruiby-log-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const path = join(folder, "shop.log");
  const [view, filter] = ["Log", "Filter"].map((name) => ui.getByRole("textbox", { name }));
  const open = async () => (await ui.answer(path), ui.press("Control+o"));
  const after = async (change) => (change(), await ui.advance(250), ui.read(view).value);

  // It has a hole, and so takes no room on the disk.
  writeFileSync(path, "");
  truncateSync(path, 3e9);
  appendFileSync(path, "\nlast\n");
  await open();
  expect(ui.read(view).value).toBe("— 2997 MB skipped —\nlast\n");

  const bytes = Buffer.from("café\r\n");
  writeFileSync(path, "");
  await open();
  expect(await after(() => appendFileSync(path, bytes.subarray(0, 4)))).toBe("caf");
  expect(await after(() => appendFileSync(path, bytes.subarray(4, 6)))).toBe("café");
  expect(await after(() => appendFileSync(path, bytes.subarray(6)))).toBe("café\n");
  await after(() => writeFileSync(path, "longer than before\n"));
  await after(() => [appendFileSync(path, "late"), renameSync(path, `${path}.1`)]);
  await after(() => writeFileSync(path, LOG));
  const whole = `café\n— The file was truncated —\nlonger than before\nlate\n— The file was replaced —\n${LOG}`;
  expect(await after(() => {})).toBe(whole);

  await ui.type(filter, "ORD");
  expect(ui.read(view).value.split("\n").slice(2)).toEqual(LOG.split("\n").slice(3));
  await replaceText(ui, filter, "");
  expect(ui.read(ui.getById("status")).text).toMatch(/Lines: 9 .* Warnings: 1 .* Errors: 2/);
});
