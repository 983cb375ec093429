import { runProgram } from "../program.js";

/** Runs an app called "Notes", in which `r` is the library. Each line that `tell` sends it is run inside it. */
export function runApp(options: string, body: string, env: object, before: string = "") {
  const main = `import * as r from "@ruiby/dsl";
    import { createInterface } from "node:readline";
    const say = (...values) => console.log(values.join(" "));
    ${before}
    await r.app({ title: "Main", width: 300, height: 200, ${options} }, (window) => {
      ${body};
      createInterface({ input: process.stdin }).on("line", (line) => eval(line));
      process.stdin.unref();
    });
    say("closed");`;
  const identity = { type: "module", ruiby: { id: "org.example.Notes", name: "Notes", icon: "bell" } };
  const program = runProgram({ "main.mjs": main, "package.json": JSON.stringify(identity) }, env);
  return { ...program, tell: (code: string) => void program.child.stdin.write(`${code}\n`) };
}
