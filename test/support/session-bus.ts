import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { promisify } from "node:util";
import { onTestFinished } from "vitest";
import { scratchFolder } from "./scratch.js";

// The system's Python has the bindings, whatever is first on the PATH.
const PYTHON = "/usr/bin/python3";

/** A session bus for the running test. It starts no service by itself, except for those that `services` names. */
export async function sessionBus(services: Record<string, string> = {}) {
  const home = scratchFolder();
  for (const [name, command] of Object.entries(services))
    writeFileSync(join(home, `${name}.service`), `[D-BUS Service]\nName=${name}\nExec=${command}\n`);
  writeFileSync(
    join(home, "bus.conf"),
    `<busconfig><type>session</type><listen>unix:dir=${home}</listen><servicedir>${home}</servicedir>
      <policy context="default"><allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy>
    </busconfig>`,
  );
  const env = { XDG_RUNTIME_DIR: home, GSETTINGS_BACKEND: "memory", GIO_USE_VFS: "local" };
  // The system's programs must not load the libraries of another GTK.
  const toolEnv = () => ({ PATH: process.env.PATH, HOME: home, LC_ALL: "C.UTF-8", ...env });

  /** Starts a program on the bus, and waits for its first line. It goes with all that it has started. */
  async function start(program, ...args) {
    const child = spawn(program, args, { env: toolEnv(), stdio: ["pipe", "pipe", "ignore"], detached: true });
    onTestFinished(() => {
      if (child.exitCode === null) process.kill(-child.pid!);
    });
    return Object.assign(child, { firstLine: String((await once(child.stdout, "data"))[0]).trim() });
  }
  const daemon = await start("dbus-daemon", `--config-file=${join(home, "bus.conf")}`, "--print-address");
  env.DBUS_SESSION_BUS_ADDRESS = daemon.firstLine;

  return {
    env,
    /** Starts a program on the bus, with more variables, until the test ends. */
    launch(more, program, ...args) {
      const child = spawn(program, args, { env: { ...toolEnv(), ...more }, stdio: ["ignore", "pipe", "ignore"] });
      onTestFinished(() => void child.kill("SIGKILL"));
      return child;
    },
    run: async (program, ...args) => (await promisify(execFile)(program, args, { env: toolEnv() })).stdout,
    startPython: (script, ...args) => start(PYTHON, "-u", script, ...args),
    runPython: async (script, ...args) =>
      (await promisify(execFile)(PYTHON, [script, ...args], { env: toolEnv(), maxBuffer: 2 ** 26 })).stdout,
  };
}
