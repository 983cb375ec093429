import { setImmediate as nextTurn, setTimeout as sleep } from "node:timers/promises";
import type { Application } from "../application.js";
import type { Probe } from "../backend/probe.js";
import { RuibyError } from "../errors.js";
import { definePlugin, type Plugin } from "../plugins/plugin.js";
import {
  ChooserToken,
  ClockToken,
  DesktopToken,
  ErrorSinkToken,
  ExitToken,
  FontChooserToken,
  WarningSinkToken,
} from "../tokens.js";
import { nameWidget } from "../tree/handle.js";
import { TestDesktop } from "./desktop.js";
import { FakeClock } from "./fake-clock.js";

const MOST_ROUNDS = 200;
const LONGEST_FILE_WAIT = 1000;

const isReadingFiles = (): boolean =>
  process.getActiveResourcesInfo().some((name) => /^(FSReq|FileHandleCloseReq|CloseReq)/.test(name));

/** The services that a test puts in place of the real ones, and the wait for an app to come to rest. */
export class Session {
  readonly warnings: string[] = [];
  readonly answers: (string | undefined)[] = [];
  readonly desktop: TestDesktop = new TestDesktop();
  exitCode: number | undefined;
  app!: Application;
  probe!: Probe;
  readonly #errors: unknown[] = [];

  plugin(clock: "fake" | "real"): Plugin {
    return definePlugin({
      name: "test-services",
      setup: (container) => {
        if (clock === "fake") container.register(ClockToken, { useValue: new FakeClock() });
        const warn = container.resolve(WarningSinkToken);
        container.register(WarningSinkToken, {
          useValue: (message) => {
            this.warnings.push(message);
            warn(message);
          },
        });
        container.register(ErrorSinkToken, { useValue: (error) => void this.#errors.push(error) });
        container.register(ExitToken, { useValue: (code) => void (this.exitCode = code) });
        container.register(DesktopToken, { useValue: this.desktop });
        container.register(ChooserToken, { useValue: async ({ kind, title }) => this.#nextAnswer(kind, title) });
        container.register(FontChooserToken, { useValue: async ({ title }) => this.#nextAnswer("font", title) });
      },
    });
  }

  get fakeClock(): FakeClock | undefined {
    const clock = this.app.get(ClockToken);
    return clock instanceof FakeClock ? clock : undefined;
  }

  /** Waits until a round passes in which nothing changes, then throws what the handlers threw. */
  async settle(): Promise<void> {
    const { app } = this;
    const start = performance.now();
    for (let round = 0; ; round++) {
      const { rounds, arrivals } = app.sync;
      const ranTimers = this.fakeClock?.step();
      app.flush();
      if (app.isClosed) await app.closed;
      else await this.probe.settle();
      await nextTurn();
      // A handler that awaits a file would otherwise finish in some runs and not in others.
      while (isReadingFiles() && performance.now() - start < LONGEST_FILE_WAIT) await sleep(1);
      if (!ranTimers && app.sync.rounds === rounds) break;
      // An animation on a real clock never rests, and nor need a thread, so one whole round has to do.
      const isInRealTime = !this.fakeClock || (!ranTimers && app.sync.arrivals !== arrivals);
      if (isInRealTime && round >= 2) break;
      if (round >= MOST_ROUNDS) throw this.#busy(ranTimers === true);
    }
    this.throwErrors();
  }

  throwErrors(): void {
    const errors = this.#errors.splice(0);
    if (errors.length === 1) throw errors[0];
    if (errors.length > 1) throw new AggregateError(errors, `${errors.length} errors; the first: ${String(errors[0])}`);
  }

  #busy(ranTimers: boolean): RuibyError {
    const changed = this.app.sync.lastChanged;
    const cause = ranTimers
      ? "a timer of 0 ms, from after(0) or onIdle(), keeps starting another"
      : `${changed ? nameWidget(changed) : "a widget"} keeps changing`;
    return new RuibyError(`The app did not settle in ${MOST_ROUNDS} rounds: ${cause}. Use anim() for repeated work.`);
  }

  #nextAnswer(kind: string, title: string): string | undefined {
    if (this.answers.length > 0) return this.answers.shift();
    throw new RuibyError(`The ${kind} chooser "${title}" has no answer. Call ui.answer(value) before it opens.`);
  }
}
