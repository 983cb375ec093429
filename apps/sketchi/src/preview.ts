import { Component, DynVar, appendTo, remove, scrolled, stack, type BoxHandle } from "@ruiby/dsl";
import { problemOf, runSketch, type Problem } from "./run-sketch.js";
import { sketchScope } from "./sketch-scope.js";

/** Shows the last sketch that worked. */
export class Preview extends Component {
  readonly problem = new DynVar<Problem | undefined>(undefined);
  #view!: BoxHandle;
  #shown: BoxHandle | undefined;

  component(): void {
    this.#view = scrolled(200, 200, { id: "sketch-preview", padding: 8 });
  }

  report(error: unknown): void {
    this.problem.value = problemOf(error);
  }

  /** Builds a sketch out of sight, and only then lets it replace the one that shows. `path` is where it imports from. */
  async show(source: string, path: string): Promise<void> {
    let candidate!: BoxHandle;
    let failure: { error: unknown } | undefined;
    const onError = (error: unknown): void => {
      failure = { error };
      if (candidate === this.#shown) this.report(error);
    };
    appendTo(this.#view, () => (candidate = stack({ visible: false })));
    try {
      appendTo(candidate, () => void runSketch(source, sketchScope(path, candidate)).catch(onError));
    } catch (error) {
      onError(error);
    }
    // An async function hands over even its first error a microtask later.
    await Promise.resolve();
    if (candidate.destroyed) return;
    if (failure) {
      remove(candidate);
      return this.report(failure.error);
    }
    if (this.#shown) remove(this.#shown);
    this.#shown = candidate.options({ visible: true });
    this.problem.value = undefined;
  }
}
