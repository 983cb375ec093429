import { inspect, types } from "node:util";
import {
  addShortcut,
  buildInside,
  currentApp,
  defineWord,
  descendants,
  outline,
  parseChord,
  widgetOf,
  type Application,
  type Handle,
  type Widget,
  type WindowWidget,
} from "@ruiby/kernel";
import { DynVar, batch, computed } from "../binding/dynvar.js";
import { ownVariable } from "../binding/own-variable.js";
import { flowi } from "../boxes/boxes.js";
import { buttoni } from "../buttons/buttons.js";
import { addLogView } from "../log/app-log.js";
import { BoundedText } from "../log/bounded-text.js";
import { entry } from "../text/entries.js";
import { createWindow, currentWindow, type WindowHandle } from "../windows/create-window.js";
import { complete } from "./complete.js";
import { Evaluator } from "./evaluator.js";
import { History } from "./history.js";

const GREETING = `Every word is in scope, and adds to the app's window. Tab completes; Up recalls.
win: the window   pointed: the widget under the pointer   byId("id")   tree()
`;
const MOST_CHOICES = 60;

interface OpenTerminal {
  readonly window: WindowHandle;
  readonly names: Record<string, unknown>;
}

const terminals = new WeakMap<Widget, OpenTerminal>();
const histories = new WeakMap<Application, History>();

function namesFor(target: Widget): Record<string, unknown> {
  const { app } = target;
  return {
    ...Object.fromEntries(app.plugins.words),
    DynVar,
    computed,
    batch,
    win: target.handle,
    get pointed() {
      return (target.peer && (app.backend.widgetAtPointer?.(target.peer) as Widget | undefined))?.latest.handle;
    },
    byId: (id: string) =>
      app.roots.flatMap((root) => descendants(root)).find((widget) => widget.props.id === id)?.handle,
    tree: (handle: Handle = target.handle) => ({ [inspect.custom]: () => outline([widgetOf(handle)]).trimEnd() }),
  };
}

function buildTerminal(target: Widget, names: Record<string, unknown>): void {
  const history = histories.get(target.app) ?? new History();
  histories.set(target.app, history);
  const evaluator = new Evaluator(names);
  const output = new BoundedText();
  const typed = ownVariable("");
  const follow = ownVariable(true);

  const showError = (error: unknown): void =>
    output.append(`${error instanceof Error ? String(error) : `Thrown: ${inspect(error)}`}\n`);
  const run = async (line: string): Promise<void> => {
    // To follow anew brings the end into view, if the user has scrolled away from it.
    follow.value = false;
    queueMicrotask(() => (follow.value = true));
    output.append(`> ${line}\n`);
    try {
      const [result] = buildInside(target.body, () => [evaluator.evaluate(line)] as const);
      const { value } = await result;
      // Inspecting a promise would list the whole scope that Node has tied to it.
      output.append(`${types.isPromise(value) ? "A promise. Put await before it for its result." : inspect(value)}\n`);
      // A forgotten `await` must not end the app.
      if (types.isPromise(value)) value.catch(showError);
    } catch (error) {
      showError(error);
    }
  };
  const submit = async (line: string): Promise<void> => {
    if (line.trim() === "") return;
    history.add(line);
    typed.value = "";
    await run(line);
  };
  const completeLine = (): void => {
    const { line, choices } = complete(typed.value, evaluator);
    if (line === typed.value && choices.length > 1) output.append(`${choices.slice(0, MOST_CHOICES).join("  ")}\n`);
    typed.value = line;
  };

  output.append(GREETING);
  addLogView(output, { name: "Output", follow });
  flowi(() => {
    const input = entry(typed, { name: "Command", font: "Monospace", onEnter: submit });
    addShortcut(widgetOf(input), parseChord("ArrowUp"), () => (typed.value = history.step(-1, typed.value)));
    addShortcut(widgetOf(input), parseChord("ArrowDown"), () => (typed.value = history.step(1, typed.value)));
    addShortcut(widgetOf(input), parseChord("Tab"), completeLine);
    input.focus();
    buttoni("Under the pointer", () => run("pointed"));
    buttoni("Widget tree", () => run("tree()"));
  });
}

/**
 * Opens a JavaScript prompt on the current window, as Ctrl+Shift+H does. It has every word, history and completion,
 * `pointed` for the widget under the pointer, `tree()`, and the `names` that you pass.
 * @example
 * ```ts
 * const count = new DynVar(0);
 * label(count);
 * buttoni("Inspect", () => terminal({ count }));
 * ```
 */
export const terminal = defineWord("terminal", (names: Readonly<Record<string, unknown>> = {}): WindowHandle => {
  const app = currentApp();
  const target = currentWindow();
  let open = terminals.get(target);
  if (!open || open.window.destroyed) {
    const scope = namesFor(target);
    // A modal dialog takes all input, except from another over it.
    const owner = (target as WindowWidget).props.owner ? target : undefined;
    const window = createWindow(
      app,
      { title: "Terminal", width: 680, height: 380, owner },
      () => buildTerminal(target, scope),
      "terminal",
    );
    open = { window, names: scope };
    widgetOf(window).own(target.contents.own(() => window.close()));
    terminals.set(target, open).set(widgetOf(window), open);
  } else open.window.children.at(-1)!.focus();
  Object.defineProperties(open.names, Object.getOwnPropertyDescriptors(names));
  return open.window;
});
