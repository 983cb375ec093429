import { chmodSync, lstatSync, readFileSync, readdirSync, statSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { TextFile, edit } from "@ruiby/dsl";
import { clickButton, onEveryBackend, textsOf } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { decodeText, encodeText } from "../src/files/text-format.js";

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, "utf16le");

function fileOf(bytes) {
  const file = join(scratchFolder(), "notes.txt");
  writeFileSync(file, bytes);
  return file;
}

onEveryBackend("edit", (show) => {
  async function editing(file) {
    const ui = await show(() => {});
    const saved = edit(file);
    await ui.settle();
    return [ui, saved, ui.getByRole("textbox")];
  }

  test.each([
    ["UTF-8", (text) => Buffer.from(text)],
    ["UTF-8 with a mark and CRLF", (text) => Buffer.from(`\uFEFF${text.replaceAll("\n", "\r\n")}`)],
    ["UTF-16 LE", utf16],
    ["UTF-16 BE with CR", (text) => utf16(text.replaceAll("\n", "\r")).swap16()],
  ])("keeps %s", async (_format, encode) => {
    const file = fileOf(encode("café\nthé"));
    const [ui, saved, editor] = await editing(file);
    expect(ui.read(editor).text).toBe("café\nthé");
    await ui.type(editor, "\n€");
    await clickButton(ui, "Save");
    expect([await saved, readFileSync(file), readdirSync(dirname(file))]).toEqual([
      true,
      encode("café\nthé\n€"),
      ["notes.txt"],
    ]);
  });

  test("leaves the file alone on Cancel", async () => {
    const file = fileOf("old");
    const [ui, saved, editor] = await editing(file);
    await ui.type(editor, "er");
    await clickButton(ui, "Cancel");
    expect([await saved, readFileSync(file, "utf8")]).toEqual([false, "old"]);
  });

  test("asks before it replaces another program's changes, and keeps the text when it cannot save", async () => {
    const file = fileOf("old");
    const [ui, , editor] = await editing(file);
    await ui.type(editor, "er");
    writeFileSync(file, "theirs");
    await clickButton(ui, "Save");
    await clickButton(ui, "No");
    expect([readFileSync(file, "utf8"), textsOf(ui, "textbox")]).toEqual(["theirs", ["older"]]);
  });

  test.each([
    ["Windows-1252", Buffer.from("caf\xe9", "latin1")],
    ["UTF-16 with no mark", Buffer.from("cafe", "utf16le")],
    ["half a UTF-16 character", utf16("cafe").subarray(0, 5)],
  ])("refuses %s by name", async (_format, bytes) => {
    const file = fileOf(bytes);
    const ui = await show(() => {});
    await expect(edit(file)).rejects.toThrow(`"${file}" is not text in UTF-8`);
    expect([readFileSync(file), ui.queryByRole("dialog")]).toEqual([bytes, null]);
  });
});

test("saving keeps a link and the file's mode, and makes a file that is new", async () => {
  const file = fileOf("old");
  const [link, fresh] = [`${file}.link`, `${file}.new`];
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  await new TextFile(link).save("new");
  await new TextFile(fresh).save("first");
  expect([
    lstatSync(link).isSymbolicLink(),
    statSync(file).mode & 0o777,
    readFileSync(file, "utf8"),
    readFileSync(fresh, "utf8"),
  ]).toEqual([true, 0o640, "new", "first"]);
  expect(() => new TextFile(dirname(file))).toThrow("it is not a regular file");
});

test("with mixed line ends, the lines that stay keep their own", () => {
  const original = decodeText(Buffer.from("a\r\nb\nc\r\nd\ne\r\n"), "mixed");
  expect(encodeText("new\na\nb\nd\nE\n", original).toString()).toBe("new\r\na\r\nb\nd\nE\r\n");
});

test("any text is written back unchanged, and any edit reads back as typed", () => {
  const text = (...pieces) => fc.array(fc.constantFrom("a", "é", "😀", "\n", ...pieces)).map((parts) => parts.join(""));
  const property = fc.property(text("\r", "\r\n", "\uFEFF"), text(), (before, edited) => {
    const original = decodeText(Buffer.from(before), "any");
    expect(encodeText(original.text, original).toString()).toBe(before);
    expect(decodeText(encodeText(edited, original), "any").text).toBe(edited);
  });
  fc.assert(property, { seed: 7, numRuns: 2000 });
});
