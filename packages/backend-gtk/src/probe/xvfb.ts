import { spawn } from "node:child_process";
import type { Socket } from "node:net";
import { SetupError } from "@ruiby/kernel";
import { installAdvice } from "../native/packages.js";

export const SCREEN = { width: 2560, height: 1600 };

// The shell's input is a pipe from this process. However this process ends, the pipe closes and the shell stops Xvfb.
const KEEPER = `
  trap '' INT TERM HUP
  Xvfb -displayfd 3 -screen 0 ${SCREEN.width}x${SCREEN.height}x24 -dpi 96 -nolisten tcp -noreset -r &
  exec 2>&- 3>&-
  read -r _
  kill $!
  wait`;

/** Starts an X server that lasts as long as this process, and gives its name, such as ":5". */
export async function startXvfb(): Promise<string> {
  const keeper = spawn("sh", ["-c", KEEPER], { stdio: ["pipe", "ignore", "pipe", "pipe"], detached: true });
  const [input, , errors, output] = keeper.stdio as unknown as [Socket, null, Socket, Socket];
  let said = "";
  let number = "";
  errors.on("data", (text: Buffer) => (said = (said + text.toString()).slice(-500)));
  return new Promise((resolve, reject) => {
    const fail = (reason: string): void => {
      input.end();
      const remedy = installAdvice(["xvfb", "xtest"]);
      reject(new SetupError(`Tests on GTK need Xvfb, which did not start: ${reason.trim()}\n${remedy}`));
    };
    keeper.on("error", (error) => fail(error.message));
    errors.on("close", () => number.endsWith("\n") || fail(said));
    output.on("data", (text: Buffer) => {
      number += text.toString();
      if (!number.endsWith("\n")) return;
      for (const handle of [keeper, input, errors, output]) handle.unref();
      resolve(`:${number.trim()}`);
    });
  });
}
