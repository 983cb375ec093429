import { execFileSync } from "node:child_process";

/** The files of a family that is installed on this machine. `npm test` installs those that tests use. */
export function fontFiles(family) {
  const listed = execFileSync("fc-list", ["--format=%{file}\n", family], {
    encoding: "utf8",
    env: { PATH: process.env.PATH },
  });
  const files = [...new Set(listed.split("\n").filter(Boolean))].sort();
  if (files.length === 0) throw new Error(`The font "${family}" is not installed. See CONTRIBUTING.md.`);
  return files;
}
