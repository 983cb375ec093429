import fs from "node:fs";
import { dirname, join } from "node:path";
import { FileStock, MemoryStock } from "@ruiby/plugins-persist";
import fc from "fast-check";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";

// Users have files like this one. It stays as it is for good.
const FORMAT_1 = fs.readFileSync(new URL("fixtures/format-1.json", import.meta.url), "utf8");
const FORMAT_1_VALUES = new Map([
  ["name", "Zoë ✓"],
  ["zero", 0],
  ["ratio", -1.5],
  ["off", false],
  ["empty", ""],
  ["nothing", null],
  ["settings.since", new Date("2025-01-15T11:00:00Z")],
  ["limits", [NaN, -Infinity]],
  ["lookalike", { $date: "not a tag" }],
  ["__proto__", { rows: [1, "two"] }],
]);

let file, messages;
const onDisk = () => JSON.parse(fs.readFileSync(file, "utf8"));
const beside = () => fs.readdirSync(dirname(file)).sort();
const readAll = (stock) => new Map([...FORMAT_1_VALUES.keys()].map((key) => [key, stock.get(key)]));

function saved(values, stock = new FileStock(file)) {
  for (const [key, value] of values instanceof Map ? values : Object.entries(values)) stock.put(key, value);
  stock.save();
  return stock;
}

beforeEach(() => {
  file = join(scratchFolder(), "stock.json");
  messages = [];
  for (const method of ["warn", "error"]) vi.spyOn(console, method).mockImplementation((text) => messages.push(text));
  vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout"] });
});
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

describe("the format", () => {
  test("format 1 is read, and is written the same way", () => {
    saved(FORMAT_1_VALUES);
    expect(fs.readFileSync(file, "utf8")).toBe(FORMAT_1);
    expect(readAll(new FileStock(file))).toEqual(FORMAT_1_VALUES);
  });

  test.each([
    ["a byte-order mark", Buffer.from(`\uFEFF${FORMAT_1}`)],
    ["CRLF", Buffer.from(FORMAT_1.replaceAll("\n", "\r\n"))],
    ["UTF-16LE", Buffer.from(`\uFEFF${FORMAT_1}`, "utf16le")],
    ["UTF-16BE", Buffer.from(`\uFEFF${FORMAT_1}`, "utf16le").swap16()],
    ["UTF-16 and no mark", Buffer.from(FORMAT_1, "utf16le")],
  ])("a file with %s reads like a clean one, also after a save", (_, bytes) => {
    fs.writeFileSync(file, bytes);
    expect(readAll(saved({ more: 1 }))).toEqual(FORMAT_1_VALUES);
    expect(readAll(new FileStock(file))).toEqual(FORMAT_1_VALUES);
    expect(messages).toEqual([]);
  });

  test("any storable value comes back the same, under any key", () => {
    const key = fc.oneof(
      fc.string({ unit: "binary" }),
      fc.constantFrom("$date", "$number", "$object", "__proto__", "toJSON", "\uD800"),
    );
    const leaves = [fc.double(), fc.boolean(), fc.constant(null), key, fc.date({ noInvalidDate: true })];
    const value = fc.anything({ key, values: leaves, maxDepth: 3, maxKeys: 2 });
    const entries = new Map(fc.sample(fc.tuple(key, value), { seed: 5, numRuns: 2000 }));
    saved(entries);
    const again = new FileStock(file);
    for (const [name, original] of entries) expect(again.get(name)).toEqual(original);
  });

  test("any bytes give values or one message, and are never lost", () => {
    const edit = (at, text, cut) => Buffer.from(FORMAT_1.slice(0, at) + text + FORMAT_1.slice(at + cut));
    const edited = fc
      .tuple(fc.nat(FORMAT_1.length), fc.string({ maxLength: 3 }), fc.nat(12))
      .map((parts) => edit(...parts));
    const odd = fc
      .json()
      .map((json) => Buffer.from(`{"format":1,"values":{"name":{"$date":${json}},"off":{"$object":${json}}}}`));
    let run = 0;
    const property = fc.property(
      fc.oneof(fc.uint8Array(), edited, edited, odd, fc.json().map(Buffer.from)),
      (bytes) => {
        const path = `${file}${run++}`;
        messages = [];
        fs.writeFileSync(path, bytes);
        readAll(new FileStock(path));
        const wasSetAside = fs.existsSync(`${path}.damaged`);
        expect(fs.readFileSync(wasSetAside ? `${path}.damaged` : path).equals(bytes)).toBe(true);
        expect(wasSetAside ? [1] : [0, 1]).toContain(messages.length);
      },
    );
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});

describe.each([
  ["a file", () => new FileStock(file)],
  ["memory", () => new MemoryStock()],
])("stock in %s", (_, open) => {
  const loop = [];
  loop.push(loop);
  test.each([
    [() => {}, "Function"],
    [1n, "1n"],
    [new Map(), "Map"],
    [new Date(NaN), "invalid date"],
    [loop, "itself"],
    [{ a: [0, undefined] }, 'undefined at "a.1"'],
    [new URL("file:///"), "URL"],
    [JSON.parse("[".repeat(500) + "]".repeat(500)), "more than 100 levels"],
  ])("refuses value %# by its key, and keeps the old one", (value, what) => {
    const stock = open();
    stock.put("odd", "old");
    expect(() => stock.put("odd", value)).toThrow(new RegExp(`Stock cannot store "odd": .*${what}`));
    expect(stock.get("odd")).toBe("old");
    stock.save?.();
  });

  test("holds a copy, and forgets a key that is put undefined", () => {
    const [stock, list] = [open(), [1]];
    stock.put("list", list);
    list.push(2);
    stock.get("list").push(3);
    expect(stock.get("list")).toEqual([1]);
    stock.put("list", undefined);
    expect([stock.get("list"), stock.get("constructor")]).toEqual([undefined, undefined]);
    stock.save?.();
  });
});

describe("saving", () => {
  test("reading makes no file", () => {
    expect(saved({}).get("a")).toBeUndefined();
    expect(beside()).toEqual([]);
  });

  test("a burst is one save, within a second, and steady changes do not put it off", () => {
    const stock = new FileStock(file);
    for (let n = 1; n <= 100_000; n++) stock.put("n", n);
    for (let ms = 0; ms < 500; ms += 100) {
      stock.put("ms", ms);
      vi.advanceTimersByTime(100);
    }
    expect([stock.saves, onDisk().values]).toEqual([1, { n: 100_000, ms: 400 }]);
    expect(beside()).toEqual(["stock.json"]);
  });

  test("a new file and its folder are private", () => {
    file = join(dirname(file), "deep/er/stock.json");
    saved({ a: 1 });
    expect([file, dirname(file)].map((path) => fs.statSync(path).mode & 0o777)).toEqual([0o600, 0o700]);
  });

  test("a symbolic link, the mode, the indentation and the line ends stay as the user set them", () => {
    const target = join(scratchFolder(), "real.json");
    fs.symlinkSync(target, file);
    saved({ a: 1 });
    fs.writeFileSync(target, '{\r\n\t"format": 1,\r\n\t"values": {}\r\n}');
    fs.chmodSync(target, 0o664);
    saved({ b: 2 });
    expect(fs.readlinkSync(file)).toBe(target);
    expect(fs.statSync(target).mode & 0o777).toBe(0o664);
    expect(fs.readFileSync(target, "utf8")).toBe('{\r\n\t"format": 1,\r\n\t"values": {\r\n\t\t"b": 2\r\n\t}\r\n}\r\n');
  });

  test("the data is synced before it replaces the file", () => {
    const [sync, rename] = [vi.spyOn(fs, "fsyncSync"), vi.spyOn(fs, "renameSync")];
    saved({ a: 1 });
    expect(sync.mock.invocationCallOrder[0]).toBeLessThan(rename.mock.invocationCallOrder[0]);
  });

  test("another copy's changes, and all that this version does not know, are kept", () => {
    fs.writeFileSync(file, JSON.stringify({ format: 1, note: "mine", values: { later: { $set: [1] }, gone: 1 } }));
    const [one, two] = [new FileStock(file), new FileStock(file)];
    expect([one.get("gone"), two.get("gone")]).toEqual([1, 1]);
    saved({ a: 1, gone: undefined }, one);
    saved({ b: 2 }, two);
    saved({ a: 1 }, one);
    expect(onDisk()).toEqual({ format: 1, note: "mine", values: { later: { $set: [1] }, a: 1, b: 2 } });
  });

  test("clearing empties the file, and what follows it is kept", () => {
    const stock = saved({ a: 1 });
    stock.clear();
    expect(saved({ b: 2 }, stock).get("a")).toBeUndefined();
    expect(onDisk().values).toEqual({ b: 2 });
  });

  test("a file that goes while the app runs is made whole again", () => {
    const stock = saved({ a: 1 });
    fs.rmSync(file);
    saved({ b: 2 }, stock);
    expect(onDisk().values).toEqual({ a: 1, b: 2 });
  });

  test("a save waits for another machine's lock, until that has been left for ten seconds", () => {
    const draft = join(`${file}.lock`, "1-elsewhere-x");
    fs.mkdirSync(dirname(draft));
    fs.writeFileSync(draft, "");
    new FileStock(file).put("a", 1);
    vi.advanceTimersByTime(500);
    expect(fs.existsSync(file)).toBe(false);
    fs.utimesSync(draft, 1000, 1000);
    vi.advanceTimersByTime(100);
    expect([onDisk().values, beside(), messages]).toEqual([{ a: 1 }, ["stock.json"], []]);
  });
});

describe("a file that was edited by hand", () => {
  const VALUES = { url: "http://a/#b /* c */,}", list: [1, 2] };
  const members = `"url": "${VALUES.url}", "list": [1, 2]`;
  const whole = (inside) => `{ "format": 1, "values": { ${inside} } }`;

  test.each([
    ["a line comment", `// Ada's\r\n${whole(`${members} // "last\n`)}`, true],
    ["a block comment", whole(`/* "old": 1,\n */ ${members}`), true],
    ["a # comment", whole(`# it's so\n${members}`), true],
    ["a byte-order mark and a comment", `\ufeff${whole(members)} // end`, true],
    ["trailing commas", `{ "format": 1, "values": { "url": "${VALUES.url}", "list": [1, 2,], }, }`, false],
    ["single quotes and bare keys", whole(`url: '${VALUES.url}', list: [+1, 0x2]`), false],
    ["no-break spaces", whole(`\u00a0${members}`), false],
  ])("with %s keeps its values", (_, text, hasComments) => {
    fs.writeFileSync(file, text);
    expect(new FileStock(file).get("url")).toBe(VALUES.url);
    expect(fs.readFileSync(file, "utf8")).toBe(text);
    saved({ b: 2 }, saved({ a: 1 }));
    expect([onDisk().values, messages]).toEqual([{ ...VALUES, a: 1, b: 2 }, []]);
    const copies = beside().filter((name) => name !== "stock.json");
    expect(copies).toEqual(hasComments ? ["stock.json.edited"] : []);
    if (hasComments) expect(fs.readFileSync(`${file}.edited`, "utf8")).toBe(text);
  });

  test("keeps an Infinity through a save", () => {
    fs.writeFileSync(file, whole(`"most": Infinity`));
    saved({ a: 1 });
    expect(new FileStock(file).get("most")).toBe(Infinity);
  });

  test("and cannot be read is named with the line and column", () => {
    fs.writeFileSync(file, whole(`\n"a": 1\n"b": 2`));
    new FileStock(file).get("a");
    expect(messages).toEqual([expect.stringContaining("at 3:1")]);
  });
});

describe("trouble", () => {
  test.each([
    ["empty", ""],
    ["cut off", FORMAT_1.slice(0, 70)],
    ["something else", "[1]"],
    ["in a legacy code page", Buffer.from('{"format":1,"values":{"name":"Zoë"}}', "latin1")],
    ["nested without end", `{"format":1,"values":{"name":${"[".repeat(50_000)}${"]".repeat(50_000)}}}`],
  ])("a file that is %s gives defaults and one warning, and is kept beside the new one", (_, bytes) => {
    fs.writeFileSync(file, bytes);
    expect(saved({ a: 1 }).get("name")).toBeUndefined();
    expect(messages).toEqual([expect.stringContaining(`${file}.damaged`)]);
    expect(fs.readFileSync(`${file}.damaged`).equals(Buffer.from(bytes))).toBe(true);
    expect(onDisk().values).toEqual({ a: 1 });
  });

  test("a second damaged file does not replace the first", () => {
    for (const text of ["one", "two"]) {
      fs.writeFileSync(file, text);
      new FileStock(file).get("a");
    }
    expect(beside()).toEqual(["stock.json", "stock.json.damaged", "stock.json.damaged-2"]);
  });

  test.each([
    ["format 2", () => fs.writeFileSync(file, '{"format":2,"values":{"a":0}}')],
    ["64 MB", () => fs.truncateSync(saved({ a: 0 }).file, 64 * 2 ** 20 + 1)],
    ["not a regular file", () => fs.mkdirSync(file)],
    ["read-only", () => fs.chmodSync(saved({ a: 0 }).file, 0o444)],
  ])("a file is named once and never written: %s", (reason, prepare) => {
    prepare();
    const { ino, size } = fs.statSync(file);
    const stock = saved({ a: 2 }, saved({ a: 1 }));
    expect(stock.get("a")).toBe(2);
    expect(messages).toEqual([expect.stringMatching(new RegExp(`${file}.*${reason}`))]);
    expect(fs.statSync(file)).toMatchObject({ ino, size });
    fs.rmSync(file, { recursive: true });
    stock.save();
    expect(onDisk().values).toEqual({ a: 2 });
  });

  test.each(["ENOSPC", "EROFS"])("%s is reported once, harms nothing, and the save is tried again", (code) => {
    const stock = saved({ a: 1 });
    const failing = vi.spyOn(fs, "fsyncSync").mockImplementation(() => {
      throw Object.assign(new Error(code), { code });
    });
    saved({ a: 3 }, saved({ a: 2 }, stock));
    expect([messages, onDisk().values, beside()]).toEqual([[expect.stringContaining(code)], { a: 1 }, ["stock.json"]]);
    failing.mockRestore();
    vi.advanceTimersByTime(3000);
    expect(onDisk().values).toEqual({ a: 3 });
  });

  test("a value that would make the file too large to read is named, and the others are saved", () => {
    saved({ huge: "x".repeat(64 * 2 ** 20), small: 2 }, saved({ huge: "old" }));
    expect(messages).toEqual([expect.stringContaining('cannot store "huge"')]);
    expect(onDisk().values).toEqual({ huge: "old", small: 2 });
  });
});
