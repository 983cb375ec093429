import { existsSync, readFileSync, readdirSync, statSync } from "node:fs";
import { request } from "node:http";
import { basename, join } from "node:path";
import { label } from "@ruiby/dsl";
import { expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { upload } from "./support/http.js";
import { shown } from "./support/served.js";

const TOKEN = "12345678";

async function target() {
  const [drops, temporary] = [[], scratchFolder()];
  const build = () => void label("Here", { onDrop: (dropped) => drops.push(dropped) });
  const running = await shown(build, { env: { TMPDIR: temporary } });
  const { page } = running;
  const drop = (offer) => page.act(page.get("label"), "drop", { upload: TOKEN, uris: [], text: "", ...offer });
  const copies = () =>
    readdirSync(temporary, { recursive: true, withFileTypes: true }).flatMap((one) => (one.isFile() ? one.name : []));
  return { ...running, drops, temporary, drop, copies };
}

test("dropped files and folders arrive once, as private copies that go when the app closes", async () => {
  const { url, drops, drop, temporary, application } = await target();
  const bytes = Buffer.alloc(300_000, "\0\xff", "latin1");
  const odd = "%2e é\n<b>&+#?.txt";
  for (const [name, body] of [[odd, bytes], ["notes/a/b.txt", "B"], ["empty"]])
    expect(await upload(url, TOKEN, name, body)).toBe(204);
  await drop();
  await drop();
  expect(drops.map(({ files }) => files.map((file) => basename(file)))).toEqual([[odd, "notes", "empty"]]);
  const [file, notes, empty] = drops[0].files;
  expect(readFileSync(file).equals(bytes)).toBe(true);
  expect([readFileSync(join(notes, "a/b.txt"), "utf8"), readdirSync(empty)]).toEqual(["B", []]);
  expect(readdirSync(temporary).map((name) => statSync(join(temporary, name)).mode & 0o777)).toEqual([0o700]);
  application.close();
  await application.closed;
  expect([existsSync(file), readdirSync(temporary)]).toEqual([false, []]);
});

test.each(["", ".", "..", "../a", "a/../../b", "/a", "a//b", "a/", "a\0b", "x".repeat(300)])(
  "the name %j is refused",
  async (name) => {
    const { url, copies } = await target();
    expect([await upload(url, TOKEN, name, "x"), await upload(url, TOKEN, name), copies()]).toEqual([400, 400, []]);
  },
);

test("a token is no path", async () => {
  const { url, temporary } = await target();
  for (const token of ["../../abcdefgh", "..%2f..%2fabcdefgh", "short"])
    expect(await upload(url, token, "a", "x")).toBe(404);
  expect(readdirSync(temporary)).toEqual([]);
});

test("a copy is never written over", async () => {
  const { url, drop, drops } = await target();
  await upload(url, TOKEN, "a", "first");
  for (const [name, body] of [["a", "second"], ["a/b", "inside"], ["a/b/c", "deeper"], ["a"]])
    expect(await upload(url, TOKEN, name, body), name).toBe(409);
  await drop();
  expect(drops[0].files.map((file) => readFileSync(file, "utf8"))).toEqual(["first"]);
});

test("a file that breaks off leaves nothing, and can be sent again", async () => {
  const { url, drop, drops, copies } = await target();
  const headers = { Origin: new URL(url).origin, "Content-Length": 100 };
  const asked = request(`${url}upload/${TOKEN}?path=a`, { method: "POST", headers }).on("error", () => {});
  asked.write("half");
  await vi.waitFor(() => expect(copies()).toEqual(["a"]), 10_000);
  asked.destroy();
  await vi.waitFor(() => expect(copies()).toEqual([]), 10_000);
  expect(await upload(url, TOKEN, "a", "whole")).toBe(204);
  await drop();
  expect(readFileSync(drops[0].files[0], "utf8")).toBe("whole");
});

test("a file: URL from a page names no file of this machine", async () => {
  const { drop, drops } = await target();
  await drop({ upload: null, uris: [import.meta.url] });
  expect(drops).toEqual([{ files: [], text: import.meta.url }]);
});
