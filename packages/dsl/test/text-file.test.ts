import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { TextFile } from "@ruiby/dsl";
import { scratchFolder } from "../../../test/support/scratch.js";

const latin1 = (text) => Buffer.from(text, "latin1");

function fileOf(bytes) {
  const path = join(scratchFolder(), "notes.txt");
  writeFileSync(path, bytes);
  return path;
}

test("saveAs keeps the format, leaves the first file alone and goes on with the second", async () => {
  const [first, second] = [fileOf("\uFEFFa\r\nb"), fileOf(Buffer.of(0xff, 0))];
  const file = new TextFile(first);
  await file.saveAs(second, "a\nc");
  expect([file.path, file.text, file.hasChangedOnDisk]).toEqual([second, "a\nc", false]);
  await file.save("a\nd");
  expect([readFileSync(first, "utf8"), readFileSync(second, "utf8")]).toEqual(["\uFEFFa\r\nb", "\uFEFFa\r\nd"]);
});

test("a new text has no path until it is saved, and a save that fails changes nothing", async () => {
  const [file, path] = [new TextFile(), join(scratchFolder(), "new.txt")];
  await expect(file.save("é")).rejects.toThrow("has no path");
  await expect(file.saveAs(dirname(path), "é")).rejects.toThrow("it is not a regular file");
  expect([file.path, file.text, file.hasChangedOnDisk, existsSync(path)]).toEqual(["", "", false, false]);
  await file.saveAs(path, "é\n");
  expect(readFileSync(path, "utf8")).toBe("é\n");
});

test("keepLineEnds hands over the line ends, both ways", async () => {
  const file = new TextFile(fileOf("\uFEFFa\r\nb\nc\r"), { keepLineEnds: true });
  expect(file.text).toBe("a\r\nb\nc\r");
  await file.save("a\nb\r\n");
  expect([file.text, readFileSync(file.path, "utf8")]).toEqual(["a\nb\r\n", "\uFEFFa\nb\r\n"]);
});

test("maxMegabytes limits what is opened, and not what is saved", async () => {
  const file = new TextFile(fileOf("a"), { maxMegabytes: 0.001 });
  await file.save("a".repeat(2000));
  expect(file.hasChangedOnDisk).toBe(false);
  expect(() => new TextFile(file.path, { maxMegabytes: 0.001 })).toThrow("it is larger than 0.001 MB");
  expect(() => new TextFile(file.path, { maxMegabytes: "big" })).toThrow('"maxMegabytes" must be above 0');
  expect(() => new TextFile(file.path, { maxMegabyte: 1 })).toThrow('Did you mean "maxMegabytes"?');
});

test.each([
  ["windows-1252", latin1("caf\xe9 \x80 \x93")],
  ["utf-8", Buffer.from("café € “")],
  ["utf-16le", Buffer.from("café € “", "utf16le")],
  ["utf-16be", Buffer.from("café € “", "utf16le").swap16()],
])("guessEncoding reads and keeps %s with no mark", async (encoding, bytes) => {
  const file = new TextFile(fileOf(bytes), { guessEncoding: true });
  expect([file.encoding, file.text]).toEqual([encoding, "café € “"]);
  await file.save("");
  await file.save("café € “");
  expect(readFileSync(file.path)).toEqual(bytes);
});

test("Windows-1252 keeps every byte, and refuses a character that it lacks", async () => {
  const bytes = Buffer.from(Array.from({ length: 255 }, (_, at) => at + 1));
  const file = new TextFile(fileOf(bytes), { guessEncoding: true });
  await file.saveAs(`${file.path}.copy`, file.text);
  await expect(file.save("a\nŁódź")).rejects.toThrow('Windows-1252, has no "Ł", which is in line 2');
  expect(readFileSync(file.path)).toEqual(bytes);
});

test.each([
  ["damaged UTF-8", Buffer.concat([Buffer.from("été à"), latin1("\xe9 ")])],
  ["a mark that the rest belies", latin1("\xef\xbb\xbfcaf\xe9 th\xe9")],
  ["a zip file", latin1("PK\x03\x04\x14\0\0\0\x08\0\0\0\xff")],
])("guessEncoding still refuses %s", (_what, bytes) => {
  expect(() => new TextFile(fileOf(bytes), { guessEncoding: true })).toThrow("is not text in UTF-8");
});
