import {
  addWidget,
  primitives,
  trailing,
  type ButtonProps,
  type ClickEvents,
  type CommonOptions,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/** A button that opens a chooser. */
export type ChooserButton = Widget<ButtonProps, ClickEvents>;

const takers = new WeakMap<object, (answer: string) => unknown>();

/** Adds a button that shows a value and asks for another. If it is rebuilt while its chooser is open, the new one gets the answer. */
export function addChooserButton(
  value: Value<string>,
  args: Trailing<CommonOptions, (chosen: string) => void>,
  ask: (initial: string) => Promise<string | undefined>,
  show: (button: ChooserButton, value: string) => void,
): ValueHandle<string> {
  const [options, onChange] = trailing(args);
  const init = (button: ChooserButton): void => {
    const chosen = new TwoWay(button, value, (text) => show(button, text)).expose();
    takers.set(button, (answer) => chosen.edit(answer, onChange));
    button.on("click", async () => {
      const answer = await ask(chosen.get());
      const { latest } = button;
      if (answer !== undefined && !latest.destroyed) latest.scope.guard(() => takers.get(latest)?.(answer));
    });
  };
  return addWidget(primitives.button, { options, init }).handle as ValueHandle<string>;
}
