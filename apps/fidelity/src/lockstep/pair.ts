import { fork, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { isDeepStrictEqual } from "node:util";
import type { Look } from "@ruiby/kernel";
import type { Rival } from "../rivals.js";
import type { Request } from "./follower.js";
import { Player, type Scene } from "./player.js";
import type { Node, Script, Step } from "./script.js";

/** A script up to the step at which it went wrong. */
export interface Failure extends Script {
  /** What went wrong, without the values, so that a smaller script can be told to fail in the same way. */
  readonly kind: string;
  readonly detail: string;
}

type Fault = Pick<Failure, "kind" | "detail">;

const PATIENCE_MS = 60_000;
/** The driver's refusals are fine, if both backends make them. */
const REFUSAL = /^Cannot point at|no panel shows the tray/;

function faultIn(headless: Scene, other: Scene, title: string): Fault | undefined {
  const error = [headless.error, other.error].find((message) => message && !REFUSAL.test(message));
  if (error) return { kind: error.replaceAll(/\d+/g, "").slice(0, 80), detail: error };
  const names = Object.keys({ ...headless.widgets, ...other.widgets });
  const facts: [kind: string, name: string, of: (scene: Scene) => unknown][] = [
    ["refusal", "the refusal", (scene) => scene.error],
    ["calls", "the callbacks", (scene) => scene.calls],
    ...Object.keys(headless.data).map((name): (typeof facts)[0] => [
      "data",
      name,
      ({ data }) => Reflect.get(data, name),
    ]),
    ...names.map((name): (typeof facts)[0] => ["widget", name, ({ widgets }) => widgets[name]]),
  ];
  const [kind, name, of] = facts.find(([, , read]) => !isDeepStrictEqual(read(headless), read(other))) ?? [];
  return (
    of && {
      kind: kind!,
      detail: `${name}\n  headless: ${JSON.stringify(of(headless))}\n  ${`${title}:`.padEnd(9)} ${JSON.stringify(of(other))}`,
    }
  );
}

/** Headless in this process, and a real backend in another, taking the same steps. */
export class Pair {
  #follower: ChildProcess | undefined;
  #look: Look | undefined;

  constructor(private readonly rival: Rival) {}

  /** Plays until something goes wrong, or `next` has no more steps. */
  async play(
    app: readonly Node[],
    next: (scene: Scene, count: number) => Step | undefined,
  ): Promise<Failure | undefined> {
    this.#look ??= await this.#askForLook();
    const steps: Step[] = [];
    const [player, first] = await Promise.all([Player.open(app, "headless", this.#look), this.#ask({ open: app })]);
    let scene = player.look();
    let fault = faultIn(scene, first, this.rival.title);
    for (let step; !fault && (step = next(scene, steps.length));) {
      steps.push(step);
      const [ours, theirs] = await Promise.all([player.take(step), this.#ask({ step })]);
      fault = faultIn((scene = ours), theirs, this.rival.title);
    }
    const [, { error }] = await Promise.all([player.close(), this.#ask("close")]);
    if (error) fault ??= { kind: "closing", detail: error };
    return fault && { ...fault, app, steps };
  }

  replay({ app, steps }: Script): Promise<Failure | undefined> {
    return this.play(app, (_scene, count) => steps[count]);
  }

  close(): void {
    this.#follower?.disconnect();
  }

  async #askForLook(): Promise<Look> {
    const { look, error } = (await this.#ask("look")) as { look?: Look; error?: string };
    if (!look) throw new Error(`${this.rival.title} did not start: ${error}`);
    return look;
  }

  async #ask(request: Request): Promise<Scene> {
    const { name, title } = this.rival;
    const follower = (this.#follower ??= fork(new URL("follower.ts", import.meta.url), [name], {
      execArgv: ["--conditions=ruiby-source", "--import", import.meta.resolve("tsx")],
    }));
    const waiting = new AbortController();
    const timer = setTimeout(() => follower.kill("SIGKILL"), PATIENCE_MS);
    const died = async (): Promise<unknown[]> => {
      const [code, signal] = (await once(follower, "exit", waiting)) as unknown[];
      this.#follower = undefined;
      return [{ error: signal === "SIGKILL" ? `${title} hung.` : `${title} crashed with ${String(signal ?? code)}.` }];
    };
    follower.send(request);
    try {
      return (await Promise.race([once(follower, "message", waiting), died()]))[0] as Scene;
    } finally {
      clearTimeout(timer);
      waiting.abort();
    }
  }
}
