import { isMainThread } from "node:worker_threads";
import type { Application } from "./application.js";
import { otherCopy, thisCopy, twoCopies } from "./copies.js";
import { RuibyError } from "./errors.js";
import { activeScope, type Scope } from "./scope.js";
import { ambient, currentWord } from "./tree/ambient.js";

/** The apps that have started and not closed, oldest first. */
export const runningApps = thisCopy.apps as Application[];

/** The remedy for a word whose app runs elsewhere: in another copy of the kernel, or in the main thread. */
export function elsewhereRemedy(): string | undefined {
  if (runningApps.length > 0) return undefined;
  const other = otherCopy(({ apps }) => apps.length > 0);
  if (other) return twoCopies(other);
  if (isMainThread) return undefined;
  return "A worker thread has no widgets: use gui.call(name, …) to run a function in the window.";
}

/** The app of the current scope. Code in no scope, such as a socket opened at module level, gets the newest app. */
export function findApp(): Application | undefined {
  return activeScope()?.app ?? runningApps.at(-1);
}

/** Like `findApp`, but it is an error if no app runs. */
export function currentApp(): Application {
  const app = findApp();
  if (app) return app;
  const remedy = elsewhereRemedy() ?? "Call it inside app(), or from one of its handlers.";
  throw new RuibyError(`${currentWord()}() needs a running app. ${remedy}`);
}

/** The scope that owns what is made now: the active one, or else that of the newest app. */
export function currentScope(): Scope {
  return activeScope() ?? currentApp().scope;
}

/** The app that a word acts on: the one that is being built, or else that of `findApp`. */
export function builderApp(): Application | undefined {
  return ambient.site?.container.app ?? findApp();
}
