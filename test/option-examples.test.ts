// Runs the examples in the doc comments of options. reference.test.ts has those of the words.
import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";
import { expect, test } from "vitest";
import * as dsl from "@ruiby/dsl";
import { sourceFiles } from "../scripts/docs/word-docs.mjs";
import { onEveryBackend } from "./support/mounting.js";

const OPTION_EXAMPLE = /^ {3}\* @example\n {3}\* ```ts\n((?: {3}\*.*\n)+?) {3}\* ```\n {3}\*\/\n {2}(\w+)\?/gm;

const examples = ["kernel", "dsl", "plugins-canvas"]
  .flatMap((name) => sourceFiles(`packages/${name}/src`))
  .flatMap((file) => Array.from(readFileSync(file, "utf8").matchAll(OPTION_EXAMPLE)))
  .map(([, lines, name]) => [name, lines.replace(/^ {3}\*/gm, "")]);

onEveryBackend("the example of the option", (show) => {
  test.each(examples)("%s runs", async (name, example) => {
    const ui = await show(compileFunction(example, [], { contextExtensions: [{ ...dsl }] }));
    expect([example.includes(name), ui.warnings]).toEqual([true, []]);
  });
});
