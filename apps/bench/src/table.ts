import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus, totalmem } from "node:os";
import { checkGtk } from "@ruiby/backend-gtk";
import { format, resolveConfig } from "prettier";
import type { Result } from "./measure.js";

const MARKED = /(<!-- figures -->)[^]*(<!-- end of figures -->)/;

const short = (value: number): string => String(Number(value.toPrecision(3)));

/** A result's name, value, baseline, ratio, target and verdict. */
export function cellsOf({ name, unit, value, baseline, ratio, target, met }: Result): string[] {
  const amount = (number: number | undefined): string =>
    number === undefined ? "" : `${short(number)} ${unit}`.trim();
  const verdict = ratio === null ? "not measured" : met === null ? "" : met ? "met" : "missed";
  const isRatio = ratio !== null && baseline !== undefined;
  return [
    name,
    amount(value),
    amount(baseline),
    isRatio ? ratio.toFixed(2) : "",
    target === null ? "" : `≤ ${target}`,
    verdict,
  ];
}

export const HEADINGS: readonly string[] = ["Figure", "Ruiby", "Against", "Ratio", "Target", "Result"];

function versionOf(program: string, ...args: string[]): string {
  try {
    return /\d+(?:\.\d+)+/.exec(execFileSync(program, args, { encoding: "utf8", stdio: "pipe" }))?.[0] ?? "unknown";
  } catch {
    return "missing";
  }
}

function machine(): string {
  const system = /PRETTY_NAME="(.*)"/.exec(readFileSync("/etc/os-release", "utf8"))?.[1] ?? "Linux";
  const [nodeGtk, gtk] = checkGtk().map(({ detail }) => detail);
  return (
    `Measured on ${availableParallelism()} cores of ${cpus()[0]?.model} with ${Math.round(totalmem() / 2 ** 30)} GB, ` +
    `${system}.\nNode ${process.versions.node}, GTK ${gtk}, node-gtk ${nodeGtk}, GJS ${versionOf("gjs", "--version")}, ` +
    `PyGObject ${versionOf("/usr/bin/python3", "-c", "import gi; print(gi.__version__)")}, ` +
    `Chromium ${versionOf(process.env.CHROMIUM ?? "/usr/bin/chromium", "--version")}.`
  );
}

/** Replaces the marked table in a Markdown file. */
export async function writeTable(file: string, results: readonly Result[]): Promise<void> {
  const rows = [HEADINGS, ["---", "--:", "--:", "--:", "--:", "---"], ...results.map(cellsOf)];
  const table = rows.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
  const text = readFileSync(file, "utf8").replace(
    MARKED,
    (_, start, end) => `${start}\n\n${table}\n\n${machine()}\n\n${end}`,
  );
  writeFileSync(file, await format(text, { ...(await resolveConfig(file)), filepath: file }));
}
