import { existsSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { MessageChannel, Worker, receiveMessageOnPort } from "node:worker_threads";
import {
  RuibyError,
  checkFunction,
  checkKeys,
  currentScope,
  defineWord,
  isBindable,
  isVariable,
  messageOf,
  misuse,
  quote,
  type Bindable,
  type Scope,
} from "@ruiby/kernel";
import { CallQueue, type Calls } from "./call-queue.js";
import { allocate, type Link } from "./mailboxes.js";
import type { Setup, ToWindow, ToWorker } from "./protocol.js";
import { SharedVariables } from "./shared-variables.js";

/** What a worker gets, as `gui` from `@ruiby/dsl/thread`. */
export interface ThreadOptions {
  /** Variables that both sides read and write. A `computed` is read-only there too. */
  vars?: Readonly<Record<string, Bindable<unknown>>>;
  /** Functions that the worker may run here, with `gui.call(name, …)`. */
  calls?: Calls;
  /** A value that is copied to the worker. */
  data?: unknown;
}

/** A running worker. It ends with the container that it was started in. */
export interface Job {
  /**
   * Resolves when the worker has finished or been stopped, and rejects if it failed. A failure that nobody asked for
   * here goes to the error sink.
   */
  readonly done: Promise<void>;
  /** Stops it, even in an endless loop. Nothing more arrives from it. Resolves once its thread has gone. */
  terminate(): Promise<void>;
}

function locate(module: string | URL): string {
  const isUrl = module instanceof URL || (typeof module === "string" && module.startsWith("file:"));
  if (isUrl ? new URL(module).protocol !== "file:" : typeof module !== "string") {
    throw misuse(`needs a module's file, as in new URL("./work.js", import.meta.url); got ${quote(module)}.`);
  }
  const file = isUrl ? fileURLToPath(module) : resolve(module);
  // As in an import, "work.js" may mean "work.ts", and after a build it is the other way round, or "work.mjs".
  const found = [file, file.replace(/js$/, "ts"), file.replace(/ts$/, "js"), file.replace(/\.[jt]s$/, ".mjs")].find(
    (each) => existsSync(each),
  );
  if (!found) throw misuse(`there is no file "${file}". Name it like new URL("./work.js", import.meta.url).`);
  return found;
}

function checkOptions(options: ThreadOptions): void {
  checkKeys(options, ["vars", "calls", "data"]);
  const { vars = {}, calls = {} } = options;
  for (const [name, table] of Object.entries({ vars, calls })) {
    const isTable = typeof table === "object" && table !== null && !Array.isArray(table) && !isBindable(table);
    if (!isTable) throw misuse(`"${name}" must be an object of names, not ${quote(table)}.`);
  }
  for (const [name, call] of Object.entries(calls)) checkFunction(call, `the call ${quote(name)}`);
  for (const [name, variable] of Object.entries(vars)) {
    if (!isBindable(variable))
      throw misuse(`${quote(name)} in "vars" must be a DynVar, not ${quote(variable)}. Put plain values in "data".`);
  }
}

/** The sending and the receiving end. */
function openLink(names: readonly string[]): [Link, Link] {
  const [memory, { port1, port2 }] = [allocate(names.length), new MessageChannel()];
  return [
    { names, memory, port: port1 },
    { names, memory, port: port2 },
  ];
}

function startWorker(setup: Setup): Worker {
  // A worker runs the built package, also when a test runner has this file from its source, by that export condition.
  const entry = join(
    dirname(createRequire(import.meta.url).resolve("@ruiby/dsl/package.json")),
    "dist/thread-entry.js",
  );
  try {
    // As code, not as a file, because a worker inherits --input-type and then refuses files.
    return new Worker(`import(${JSON.stringify(pathToFileURL(entry).href)})`, {
      eval: true,
      execArgv: process.execArgv.some((argument) => argument.endsWith("ruiby-source")) ? [] : undefined,
      workerData: { ruibyThread: setup },
      transferList: [setup.port, setup.inbound.port, setup.outbound.port],
    });
  } catch (error) {
    throw (error as Error).name === "DataCloneError"
      ? misuse(`"data" cannot pass between threads: ${messageOf(error)}`)
      : error;
  }
}

class Thread implements Job {
  readonly #done: Promise<void>;
  readonly #release: () => void;
  #isWatched = false;

  constructor(scope: Scope, file: string, { vars = {}, calls = {}, data }: ThreadOptions) {
    const [names, variables] = [Object.keys(vars), Object.values(vars)];
    const [[toWorker, inbound], [outbound, fromWorker]] = [openLink(names), openLink(names)];
    const { port1: port, port2 } = new MessageChannel();
    const replies = new Int32Array(new SharedArrayBuffer(4));
    const post = (message: ToWorker): void => port.postMessage(message);
    let [shared, worker]: [SharedVariables?, Worker?] = [];
    const close = (): void => {
      shared?.end();
      for (const each of [port, toWorker.port, fromWorker.port]) each.close();
    };
    try {
      shared = new SharedVariables(scope, variables, { inbound: fromWorker, outbound: toWorker }, () =>
        post("changed"),
      );
      const module = pathToFileURL(file).href;
      worker = startWorker({
        module,
        data,
        port: port2,
        inbound,
        outbound,
        replies,
        writable: variables.map(isVariable),
      });
    } catch (error) {
      close();
      throw error;
    }

    let isStopped = false;
    const pull = (): void => {
      if (!isStopped) shared.pull();
    };
    const queue = new CallQueue(scope, calls, pull, (reply) => {
      post(reply);
      Atomics.add(replies, 0, 1);
      Atomics.notify(replies, 0);
    });
    const receive = (message: ToWindow): void => {
      if (isStopped) return;
      if (message === "changed") shared.pullSoon();
      else queue.add(message);
    };
    port.on("message", receive);

    this.#release = scope.own(() => {
      isStopped = true;
      queue.end();
      close();
      void worker.terminate();
    });
    this.#done = new Promise((succeed, fail) => {
      let failure: { error: unknown } | undefined;
      worker.on("error", (error) => (failure ??= { error }));
      worker.on("exit", (code) => {
        if (isStopped) return succeed();
        // What it did last has to arrive before it counts as done.
        for (let got; (got = receiveMessageOnPort(port));) receive(got.message as ToWindow);
        queue.finish();
        pull();
        this.#release();
        if (code !== 0) failure ??= { error: new RuibyError(`The thread "${file}" ended with exit code ${code}.`) };
        if (failure) fail(failure.error);
        else succeed();
      });
    });
    this.#done.catch((error: unknown) => this.#isWatched || scope.app.report(error));
  }

  get done(): Promise<void> {
    this.#isWatched = true;
    return this.#done;
  }

  // An arrow, so that it can be handed to a button.
  readonly terminate = (): Promise<void> => {
    this.#release();
    return this.#done.catch(() => {});
  };
}

/**
 * Runs a `.ts` or `.js` module in a worker thread, which shares variables with the window and may call it.
 * @example
 * ```ts
 * const done = new DynVar(0);
 * progress(done);
 * buttoni("Start", () => thread(new URL("./work.js", import.meta.url), { vars: { done } }).done);
 * ```
 */
export const thread = defineWord("thread", (module: string | URL, options: ThreadOptions = {}): Job => {
  const scope = currentScope();
  checkOptions(options);
  return new Thread(scope, locate(module), options);
});
