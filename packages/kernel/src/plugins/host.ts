import type { Application } from "../application.js";
import { isFirstKind } from "../backend/first-kinds.js";
import type { DependencyContainer } from "../container.js";
import { twoCopies } from "../copies.js";
import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { misuse } from "../tree/check.js";
import { Overrides } from "./overrides.js";
import type { Plugin, PluginPrimitive } from "./plugin.js";
import { selectPlugins } from "./selection.js";
import { definitionOf, type Word, type WordOverride } from "./word.js";

/** The plugins of one app, and the words and primitives that they brought. */
export class PluginHost {
  /** In the order in which they were set up. */
  readonly loaded: readonly Plugin[];
  /** The default plugins that were replaced or left out. */
  readonly dropped: readonly Plugin[];
  readonly #words = new Map<string, Word>();
  readonly #owners = new Map<string, Plugin>();
  readonly #overrides = new Map<Word, Overrides>();
  readonly #primitives = new Map<string, PluginPrimitive>();

  constructor(plugins: readonly Plugin[], container: DependencyContainer, without: readonly string[] = []) {
    const { loaded, leftOut } = selectPlugins(plugins, without);
    this.loaded = loaded;
    this.dropped = plugins.filter((plugin) => !loaded.includes(plugin));
    for (const plugin of loaded) {
      for (const word of plugin.words ?? []) this.#addWord(plugin, word);
      for (const added of plugin.primitives ?? []) this.#addPrimitive(plugin, added);
      plugin.setup?.(container);
    }
    for (const plugin of leftOut) this.#refuseWordsOf(plugin);
  }

  /** The registry: every word by name, for one-liners, sketchi and the terminal. */
  get words(): ReadonlyMap<string, Word> {
    return this.#words;
  }

  /** The registered word of that name. */
  word(name: string): Word {
    const word = this.#words.get(name);
    if (word) return word;
    throw new RuibyError(`No plugin defines the word ${quote(name)}. ${suggest(name, [...this.#words.keys()])}`);
  }

  /** @internal */
  overridesOf(word: Word): Overrides | undefined {
    return this.#overrides.get(word);
  }

  /** @internal */
  addedPrimitive(kind: string): PluginPrimitive | undefined {
    return this.#primitives.get(kind);
  }

  /** @internal */
  start(app: Application): void {
    for (const plugin of this.loaded) plugin.start?.(app);
  }

  #addWord(plugin: Plugin, word: Word | WordOverride): void {
    const target = typeof word === "object" ? word?.target : word;
    if (!definitionOf(target)) {
      if (typeof target?.wordName === "string") {
        throw new RuibyError(`Plugin "${plugin.name}" cannot load "${target.wordName}". ${twoCopies(undefined)}`);
      }
      throw new RuibyError(`Plugin "${plugin.name}" lists ${quote(word)} as a word. Make it with defineWord().`);
    }
    if (typeof word === "object") this.#override(plugin, word);
    else this.#register(plugin, word);
  }

  #override(plugin: Plugin, { target, wrap }: WordOverride): void {
    if (!this.#overrides.has(target)) this.#overrides.set(target, new Overrides(definitionOf(target)!));
    this.#overrides.get(target)!.add(plugin, wrap);
  }

  /** A release may add a word under a name that a plugin has already, so a default's word gives way. */
  #register(plugin: Plugin, word: Word): void {
    const owner = this.#owners.get(word.wordName);
    if (owner && Boolean(owner.isDefault) === Boolean(plugin.isDefault)) {
      throw new RuibyError(
        `The word "${word.wordName}" is defined twice, by plugins "${owner.name}" and "${plugin.name}". ` +
          "Rename one, or use overrideWord() to replace it on purpose.",
      );
    }
    if (owner && plugin.isDefault) return;
    this.#words.set(word.wordName, word);
    this.#owners.set(word.wordName, plugin);
  }

  #refuseWordsOf(plugin: Plugin): void {
    for (const target of plugin.words ?? []) {
      if (typeof target !== "function" || this.#words.get(target.wordName) === target) continue;
      const refuse = (): never => {
        throw misuse(`it needs the plugin "${plugin.name}", which this app leaves out. Take that name from "without".`);
      };
      this.#override(plugin, { target, wrap: () => refuse });
    }
  }

  #addPrimitive(plugin: Plugin, added: PluginPrimitive): void {
    const { kind } = added.primitive;
    // A namesake of a built-in is the plugin's own kind, and so needs something to show it.
    const isEmptyNamesake = isFirstKind(kind) && !added.fallback && Object.keys(added.peers ?? {}).length === 0;
    if (this.#primitives.has(kind) || isEmptyNamesake) {
      throw new RuibyError(`Plugin "${plugin.name}" defines the primitive "${kind}", which exists. Rename it.`);
    }
    this.#primitives.set(kind, added);
  }
}
