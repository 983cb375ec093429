import type { Application } from "../application.js";
import type { DependencyContainer } from "../container.js";
import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { primitives } from "../widgets/catalog.js";
import { definePlugin, type Plugin, type PluginPrimitive } from "./plugin.js";
import { bodyOf, type Word, type WordBody, type WordOverride } from "./word.js";

function inDependencyOrder(plugins: readonly Plugin[]): Plugin[] {
  const byName = new Map<string, Plugin>();
  for (const plugin of plugins.map(definePlugin)) {
    if (byName.has(plugin.name)) {
      throw new RuibyError(`Plugin "${plugin.name}" is defined twice. Load it once, or rename one of the two.`);
    }
    byName.set(plugin.name, plugin);
  }
  const ordered = new Set<Plugin>();
  const visit = (plugin: Plugin, path: readonly string[]): void => {
    if (ordered.has(plugin)) return;
    const trail = [...path, plugin.name];
    if (path.includes(plugin.name)) {
      throw new RuibyError(`Plugins require each other in a circle: ${trail.join(" → ")}. Remove one requirement.`);
    }
    for (const name of plugin.requires ?? []) {
      const required = byName.get(name);
      if (!required) {
        const others = [...byName.keys()].filter((other) => other !== plugin.name);
        throw new RuibyError(
          `Plugin "${plugin.name}" requires ${quote(name)}, which is missing from "plugins". ${suggest(name, others)}`,
        );
      }
      visit(required, trail);
    }
    ordered.add(plugin);
  };
  for (const plugin of plugins) visit(plugin, []);
  return [...ordered];
}

/** The plugins of one app, and the words and primitives that they brought. */
export class PluginHost {
  /** In the order in which they were set up. */
  readonly loaded: readonly Plugin[];
  readonly #words = new Map<string, Word>();
  readonly #overrides = new Map<Word, WordBody>();
  readonly #primitives = new Map<string, PluginPrimitive>();

  constructor(plugins: readonly Plugin[], container: DependencyContainer) {
    this.loaded = inDependencyOrder(plugins);
    for (const plugin of this.loaded) {
      for (const word of plugin.words ?? []) this.#addWord(plugin, word);
      for (const added of plugin.primitives ?? []) this.#addPrimitive(plugin, added);
      plugin.setup?.(container);
    }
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
  overrideOf(word: Word): WordBody | undefined {
    return this.#overrides.get(word);
  }

  /** @internal */
  peerFactory(kind: string, backend: string): PluginPrimitive["peers"][string] | undefined {
    return this.#primitives.get(kind)?.peers[backend];
  }

  /** @internal */
  start(app: Application): void {
    for (const plugin of this.loaded) plugin.start?.(app);
  }

  #addWord(plugin: Plugin, word: Word | WordOverride): void {
    if (typeof word === "object" && bodyOf(word?.target)) {
      this.#overrides.set(word.target, word.wrap(this.#overrides.get(word.target) ?? bodyOf(word.target)!));
      return;
    }
    if (typeof word !== "function" || !bodyOf(word)) {
      throw new RuibyError(`Plugin "${plugin.name}" lists ${quote(word)} as a word. Make it with defineWord().`);
    }
    const namesake = this.#words.get(word.wordName);
    if (namesake) {
      const owner = this.loaded.find(({ words }) => words?.includes(namesake))!.name;
      throw new RuibyError(
        `The word "${word.wordName}" is defined twice, by plugins "${owner}" and "${plugin.name}". ` +
          "Rename one, or use overrideWord() to replace it on purpose.",
      );
    }
    this.#words.set(word.wordName, word);
  }

  #addPrimitive(plugin: Plugin, added: PluginPrimitive): void {
    const { kind } = added.primitive;
    if (this.#primitives.has(kind) || Object.hasOwn(primitives, kind)) {
      throw new RuibyError(`Plugin "${plugin.name}" defines the primitive "${kind}", which exists. Rename it.`);
    }
    this.#primitives.set(kind, added);
  }
}
