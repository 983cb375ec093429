import { RuibyError, isThenable, messageOf, quote, suggest, type Scope } from "@ruiby/kernel";
import { packError, type Call, type Reply } from "./protocol.js";

/** The functions that a worker may call, by name. */
export type Calls = Readonly<Record<string, (...args: never[]) => void>>;

/** How long, in ms, calls may run before timers, input and painting get a turn. */
const TIME_SLICE = 4;

/** Runs a worker's calls in the order in which they came. */
export class CallQueue {
  readonly #waiting: Call[] = [];
  #turn: NodeJS.Immediate | undefined;

  constructor(
    private readonly scope: Scope,
    private readonly calls: Calls,
    private readonly beforeCall: () => void,
    private readonly send: (reply: Reply) => void,
  ) {}

  add(call: Call): void {
    this.#waiting.push(call);
    this.#turn ??= setImmediate(() => this.#runFor(TIME_SLICE));
  }

  /** Runs all that are waiting. */
  finish(): void {
    this.#runFor(Infinity);
  }

  /** Drops all that are waiting. */
  end(): void {
    this.#waiting.length = 0;
  }

  #runFor(ms: number): void {
    clearImmediate(this.#turn);
    const deadline = performance.now() + ms;
    while (this.#waiting.length > 0 && performance.now() < deadline) {
      this.beforeCall();
      // An observer may have ended the thread just now.
      const call = this.#waiting.shift();
      if (call) this.#run(call);
    }
    this.#turn = this.#waiting.length > 0 ? setImmediate(() => this.#runFor(TIME_SLICE)) : undefined;
  }

  #run({ id, name, args }: Call): void {
    const fail = (error: unknown): void => this.send({ id, error: packError(error) });
    const succeed = (value: unknown): void => {
      try {
        this.send({ id, value });
      } catch (error) {
        fail(
          new RuibyError(`gui.call(): the result of ${quote(name)} cannot pass between threads: ${messageOf(error)}`),
        );
      }
    };
    try {
      if (!Object.hasOwn(this.calls, name)) {
        throw new RuibyError(
          `gui.call(): thread() was given no call ${quote(name)}. ${suggest(name, Object.keys(this.calls))}`,
        );
      }
      const result: unknown = this.scope.enter(() => this.calls[name]!(...(args as never[])));
      if (isThenable(result)) result.then(succeed, fail);
      else succeed(result);
    } catch (error) {
      fail(error);
    }
  }
}
