import type { ButtonProps, ClickEvents, Widget } from "@ruiby/kernel";

/** A button that opens a chooser. */
export type ChooserButton = Widget<ButtonProps, ClickEvents>;

const takers = new WeakMap<object, (answer: string) => unknown>();

/** On a click, hands `take` what `ask` gives. If the button is rebuilt while its chooser is open, the new one gets it. */
export function askOnClick(
  button: ChooserButton,
  ask: () => Promise<string | undefined>,
  take: (answer: string) => unknown,
): void {
  takers.set(button, take);
  button.on("click", async () => {
    const answer = await ask();
    const { latest } = button;
    if (answer !== undefined && !latest.destroyed) latest.scope.guard(() => takers.get(latest)?.(answer));
  });
}
