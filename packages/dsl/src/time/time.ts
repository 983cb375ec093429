import {
  ClockToken,
  RuibyError,
  checkFunction,
  currentApp,
  currentScope,
  defineWord,
  misuse,
  quote,
  wordPromise,
  type Application,
  type Scope,
} from "@ruiby/kernel";

/** A running timer. It ends by itself with the container that it was made in. */
export interface Timer {
  cancel(): void;
}

function startTimer(delay: number, callback: () => void, repeats: boolean): Timer {
  if (typeof delay !== "number" || !(delay >= 0 && delay < Infinity)) {
    throw misuse(`the delay must be a number of milliseconds from 0 up, not ${quote(delay)}.`);
  }
  checkFunction(callback, "the callback");
  const scope = currentScope();
  const clock = scope.app.get(ClockToken);
  // A period of 0 would keep time standing still.
  const period = repeats ? Math.max(1, delay) : delay;
  const fire = (): void => {
    if (repeats) stop = clock.schedule(period, fire);
    else cancel();
    scope.guard(callback);
  };
  let stop = clock.schedule(period, fire);
  const cancel = scope.own(() => stop());
  return { cancel };
}

/**
 * Calls a function once, after a delay in milliseconds.
 * @example
 * ```ts
 * const note = label("Saved");
 * after(2000, () => (note.text = ""));
 * ```
 */
export const after = defineWord("after", (ms: number, callback: () => void): Timer => startTimer(ms, callback, false));

/**
 * Calls a function again and again, with a period in milliseconds.
 * @example
 * ```ts
 * const seconds = new DynVar(0);
 * label(seconds);
 * anim(1000, () => seconds.value++);
 * ```
 */
export const anim = defineWord("anim", (ms: number, callback: () => void): Timer => startTimer(ms, callback, true));

/**
 * Calls a function once, as soon as the running code has finished and its changes have reached the widgets.
 * @example
 * ```ts
 * const name = entry("");
 * onIdle(() => name.focus());
 * ```
 */
export const onIdle = defineWord("onIdle", (callback: () => void): Timer => startTimer(0, callback, false));

/** Calls `run` on the next turn, with the main window's scope, or with nothing if the app has closed by then. */
function inMainWindow(app: Application, run: (scope: Scope | undefined) => void): void {
  setImmediate(() => run(app.mainWindow?.body.contents));
}

/**
 * Queues a function into the main window's scope, from any callback. It is dropped if the app closes first.
 * @example
 * ```ts
 * const status = label("Waiting");
 * process.once("SIGUSR2", () => guiInvoke(() => (status.text = "Signalled")));
 * ```
 */
export const guiInvoke = defineWord("guiInvoke", (callback: () => void): void => {
  checkFunction(callback, "the callback");
  inMainWindow(currentApp(), (scope) => scope?.guard(callback));
});

/**
 * Like `guiInvoke`, and resolves to the function's result or rejects with its error.
 * @example
 * ```ts
 * const name = entry("Ada");
 * void guiInvokeWait(() => name.value).then(console.log);
 * ```
 */
export const guiInvokeWait = defineWord("guiInvokeWait", <T>(callback: () => T): Promise<Awaited<T>> => {
  checkFunction(callback, "the callback");
  const app = currentApp();
  const promise = new Promise<Scope | undefined>((resolve) => inMainWindow(app, resolve));
  return wordPromise(
    promise.then(async (scope): Promise<Awaited<T>> => {
      if (!scope) throw new RuibyError("guiInvokeWait(): the app closed before the function could run.");
      return await scope.enter(callback);
    }),
  );
});
