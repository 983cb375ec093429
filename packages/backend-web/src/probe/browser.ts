import { accessSync, constants } from "node:fs";
import { createRequire } from "node:module";
import { delimiter, join } from "node:path";
import { pathToFileURL } from "node:url";
import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";
import { RuibyError, SetupError, quote } from "@ruiby/kernel";
import { NOMINAL_SCREEN } from "@ruiby/kernel/layout";
import { builtFile } from "../server/assets.js";
import type { ThreadCall, ThreadReply } from "./calls.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome", "chrome.exe"];
export const PATIENCE: number = 45_000;

function isProgram(path: string): boolean {
  try {
    accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

export function findChromium(): string {
  const given = process.env.RUIBY_CHROMIUM?.trim();
  const folders = (process.env.PATH ?? "").split(delimiter).filter(Boolean);
  const onPath = (name: string): string[] => folders.map((folder) => join(folder, name));
  const found = (given ? [given, ...onPath(given)] : NAMES.flatMap(onPath)).find(isProgram);
  if (found) return found;
  throw new SetupError(
    given
      ? `RUIBY_CHROMIUM is ${quote(given)}, which is no program.`
      : 'A test on the "web" backend needs Chromium, and there is none on the PATH. Install it, or name it in RUIBY_CHROMIUM.',
  );
}

/** A project's own copy serves too, since a strict installer does not show it to us. */
function findPlaywright(): string {
  for (const from of [import.meta.url, join(process.cwd(), "package.json")]) {
    try {
      return pathToFileURL(createRequire(from).resolve("playwright-core")).href;
    } catch {
      // The message below says what to do.
    }
  }
  throw new SetupError(
    'A test on the "web" backend needs the package playwright-core: npm install --save-dev playwright-core',
  );
}

function resultOf({ result, error }: ThreadReply): unknown {
  if (error !== undefined) throw new RuibyError(error);
  return result;
}

/** The one Chromium of this process. It keeps the process running only while it is being asked something. */
export class Browser {
  static #shared: Browser | undefined;
  readonly #channel = new MessageChannel();
  readonly #blocking = new MessageChannel();
  readonly #signal = new Int32Array(new SharedArrayBuffer(4));
  readonly #waiting = new Map<number, (reply: ThreadReply) => void>();
  #lastId = 0;

  static get shared(): Browser {
    return (Browser.#shared ??= new Browser());
  }

  private constructor() {
    const [port, blockingPort] = [this.#channel.port2, this.#blocking.port2];
    const workerData = { port, blockingPort, signal: this.#signal, screen: NOMINAL_SCREEN, library: findPlaywright() };
    const thread = new Worker(builtFile("probe-thread.js"), {
      workerData,
      transferList: [port, blockingPort],
      execArgv: [],
    });
    thread.on("error", ({ message: error }) => this.#waiting.forEach((answer, id) => answer({ id, error })));
    thread.unref();
    this.#channel.port1.on("message", (reply: ThreadReply) => this.#waiting.get(reply.id)?.(reply)).unref();
    // Playwright removes its profile only when it is the one to close the browser.
    process.once("exit", () => this.#block({ type: "quit" }, 3000));
  }

  async ask(call: ThreadCall): Promise<unknown> {
    const [id, { port1 }] = [++this.#lastId, this.#channel];
    port1.ref();
    port1.postMessage({ id, call });
    const reply = await new Promise<ThreadReply>((resolve) => this.#waiting.set(id, resolve));
    this.#waiting.delete(id);
    if (this.#waiting.size === 0) port1.unref();
    return resultOf(reply);
  }

  askNow(call: ThreadCall): unknown {
    return resultOf(this.#block(call, PATIENCE) ?? { id: 0, error: "The browser does not answer." });
  }

  #block(call: ThreadCall, patience: number): ThreadReply | undefined {
    const [id, { port1 }] = [++this.#lastId, this.#blocking];
    port1.postMessage({ id, call });
    for (;;) {
      const last = Atomics.load(this.#signal, 0);
      const reply = receiveMessageOnPort(port1)?.message as ThreadReply | undefined;
      if (reply?.id === id) return reply;
      if (!reply && Atomics.wait(this.#signal, 0, last, patience) === "timed-out") return undefined;
    }
  }
}
