import fc from "fast-check";
import { expect, test } from "vitest";
import { expectResultOrRuibyError } from "../../../test/support/fuzz.js";
import { parseCommandLine } from "../src/arguments.js";
import { compileOneLiner } from "../src/one-liner/compile.js";
import { expandOneLiner } from "../src/one-liner/quoting.js";

const valueOf = (...pieces) => compileOneLiner(expandOneLiner(["return (", ...pieces, ")"]), {})();

test.each([
  ["~a b~", "a b"],
  ["~~", ""],
  [`~it's "so" \`\${x}\` // not /* a comment~`, `it's "so" \`\${x}\` // not /* a comment`],
  ["~a\\nb\\~~", "a\nb~"],
  ["~two\nlines~", "two\nlines"],
  [`"~/x" + '~' + "\\"~"`, `~/x~"~`],
  ["`~${~in~ + `~${{ a: ~b~ }.a}`}~`", "~in~b~"],
  ["/[~/]~/.source + ~!~", "[~/]~!"],
  ["6 / 2 + ~/~ + 8 / 4", "3/2"],
  ["/* ~ */ ~a~ // it's ~", "a"],
])("%j is %j", async (code, value) => expect(await valueOf(code)).toBe(value));

test("a string that the shell has split is joined with spaces", async () => {
  expect(await valueOf("~Hello", "there~ + '", "you'")).toBe("Hello there you");
});

test("any text between tildes is that text", async () => {
  const plain = fc.string({ unit: "binary" }).filter((text) => !/[~\\]/.test(text) && !text.includes("\0"));
  await fc.assert(
    fc.asyncProperty(plain, async (text) => {
      expect(await valueOf(`~${text}~`)).toBe(text);
    }),
    { seed: 3, numRuns: 300 },
  );
});

test("any code compiles or is a RuibyError", () => {
  expectResultOrRuibyError(
    ["~", "'", '"', "`", "${", "}", "{", "/", "*", "\\", "\n", "a", "(", ")", "[", "]"],
    (code) => {
      const expanded = expandOneLiner(code.split("\0"));
      expect(expanded.origins.length).toBe(expanded.code.length);
      compileOneLiner(expanded, {});
    },
  );
});

test("any command line is a command or a RuibyError", () => {
  expectResultOrRuibyError(
    [" ", " ", "-", "--", "width", "watch", "web", "o", "=", "1", "a.ts", "shot", "constructor", "icons"],
    (line) => {
      expect(parseCommandLine(line.split(" ")).name).toBeTypeOf("string");
    },
  );
});

test.each([
  ["-width 10 --height=20 a b -- -x c", { name: "code", width: 10, height: 20, pieces: ["a", "b"], args: ["-x", "c"] }],
  ["app.ts --verbose -width 3", { name: "run", file: "app.ts", args: ["--verbose", "-width", "3"] }],
  ["--watch app.js -- --watch", { name: "watch", args: ["--watch"] }],
  ["app.mts --watch x", { name: "watch", args: ["x"] }],
  ["shot -o a.png app.ts", { name: "shot", file: "app.ts", output: "a.png" }],
  ["--web --watch app.ts x", { name: "watch", web: true, args: ["x"] }],
  ["--watch -web app.ts", { name: "watch", web: true, args: [] }],
  ["app.ts --web", { name: "run", web: false, args: ["--web"] }],
  ["--web label(1) -- --web", { name: "code", web: true, pieces: ["label(1)"], args: ["--web"] }],
  ["--web sketchi a.ts", { name: "sketchi", web: true, file: "a.ts" }],
  ["pack --web notes -o out", { name: "pack", web: true, folder: "notes" }],
  ["shot --help", { name: "help" }],
])("reads %j", (line, command) => expect(parseCommandLine(line.split(" "))).toMatchObject(command));
