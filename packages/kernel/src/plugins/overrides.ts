import type { Plugin } from "./plugin.js";
import type { WordBody, WordDefinition, WordOverride } from "./word.js";

interface Layer {
  readonly plugin: Plugin;
  readonly body: WordBody;
}

/** Where a call is on its way through the overrides. */
interface Passage {
  /** What the last override's `plain` leads to. */
  readonly plain: WordBody;
  readonly skipped: readonly Layer[];
  /** The overrides whose own code is running. */
  readonly running: readonly Layer[];
}

/** The overrides of one word in one app. A call passes through the newest first. */
export class Overrides {
  readonly #layers: Layer[] = [];
  #passage: Passage;

  constructor(private readonly definition: WordDefinition) {
    this.#passage = { plain: definition.body, skipped: [], running: [] };
  }

  add(plugin: Plugin, wrap: WordOverride["wrap"]): void {
    const below = [...this.#layers];
    this.#layers.push({ plugin, body: wrap((...args) => this.#descend(below, this.#passage, args)) });
  }

  /** A call of the word itself. */
  call(args: never[]): unknown {
    return this.#descend(this.#layers, { ...this.#passage, plain: this.definition.body, skipped: [] }, args);
  }

  /**
   * A call on behalf of another word. It skips the overrides of the plugins that `hasApplied`, and any that is itself
   * the caller: an override of `label` that calls `labeli` would otherwise never end.
   */
  callFor(plain: WordBody, hasApplied: (plugin: Plugin) => boolean, args: never[]): unknown {
    const { running } = this.#passage;
    const skipped = this.#layers.filter((layer) => running.includes(layer) || hasApplied(layer.plugin));
    return this.#descend(this.#layers, { plain, skipped, running }, args);
  }

  #descend(layers: readonly Layer[], passage: Passage, args: never[]): unknown {
    const layer = layers.findLast((one) => !passage.skipped.includes(one));
    const passed = this.definition.functions === "builder" ? args.map((arg) => this.#tiedToCaller(arg)) : args;
    const running = layer ? [...passage.running, layer] : [];
    return this.#within({ ...passage, running }, () => (layer?.body ?? passage.plain)(...passed));
  }

  /** A builder is the code of whoever passed it, though another runs it. */
  #tiedToCaller(argument: never): never {
    if (typeof argument !== "function") return argument;
    const [passage, build] = [this.#passage, argument as WordBody];
    return ((...args: never[]) => this.#within(passage, () => build(...args))) as never;
  }

  #within(passage: Passage, action: () => unknown): unknown {
    const outer = this.#passage;
    this.#passage = passage;
    try {
      return action();
    } finally {
      this.#passage = outer;
    }
  }
}
