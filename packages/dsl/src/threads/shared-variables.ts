import { BinderToken, checked, isVariable, type Bindable, type Dispose, type Scope } from "@ruiby/kernel";
import { batch } from "../binding/dynvar.js";
import { Inbox, Outbox, type Link } from "./mailboxes.js";

/** The least time, in ms, between two looks at what the worker wrote: about two a frame. */
const PULL_PERIOD = 8;

/** The window's side of the variables that it shares with one worker. */
export class SharedVariables {
  readonly #inbox: Inbox;
  /** How often the window has written each. A write by the worker carries the count that the worker had seen. */
  readonly #writes: number[];
  /** What the worker is known to hold, which need not be sent back. */
  readonly #known: unknown[];
  readonly #stops: Dispose[];
  #pause: NodeJS.Timeout | undefined;
  #isWanted = false;

  constructor(
    private readonly scope: Scope,
    private readonly variables: readonly Bindable<unknown>[],
    links: { inbound: Link; outbound: Link },
    wake: () => void,
  ) {
    const binder = scope.app.get(BinderToken);
    const outbox = new Outbox(links.outbound, wake);
    this.#inbox = new Inbox(links.inbound);
    this.#writes = variables.map(() => 0);
    this.#known = variables.map((variable) => binder.peek(variable));
    checked('"vars"', () => this.#known.forEach((value, index) => outbox.send(index, value, 0)));
    this.#stops = variables.map((variable, index) =>
      binder.follow(variable, (value) => {
        if (Object.is(value, this.#known[index])) return;
        outbox.send(index, value, this.#writes[index]! + 1);
        this.#writes[index]!++;
        this.#known[index] = value;
      }),
    );
  }

  /** Pulls now, or as soon as the last pull is long enough ago. */
  pullSoon(): void {
    this.#isWanted = this.#pause !== undefined;
    if (this.#isWanted) return;
    this.#inbox.listen();
    this.pull();
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      if (this.#isWanted) this.pullSoon();
    }, PULL_PERIOD);
  }

  /** Writes what the worker wrote to the window's variables. */
  pull(): void {
    this.scope.app.sync.arrivals++;
    this.scope.guard(() => batch(() => this.variables.forEach((variable, index) => this.#pullOne(variable, index))));
  }

  end(): void {
    this.#isWanted = false;
    for (const stop of this.#stops) stop();
  }

  #pullOne(variable: Bindable<unknown>, index: number): void {
    const letter = this.#inbox.take(index);
    // When two writes cross, the window's wins, on both sides.
    if (!letter || letter.stamp !== this.#writes[index] || !isVariable(variable)) return;
    variable.value = this.#known[index] = letter.value;
  }
}
