import {
  currentApp,
  defineWord,
  looksLikeOptions,
  misuse,
  quote,
  toText,
  type Text,
  type Value,
  type WindowWidget,
} from "@ruiby/kernel";
import { valueOf } from "../binding/two-way.js";
import { requestOfDesktop } from "./request.js";

function textOf(source: Value<Text>, what: string): string {
  const value = valueOf(source);
  if (typeof value === "function" || looksLikeOptions(value))
    throw misuse(`the ${what} must be a text, not ${quote(value)}.`);
  return toText(value);
}

/**
 * Shows a notification on the desktop, with the app's name and icon. It resolves to whether the desktop took it; if not,
 * there is one warning. A test finds it in `ui.notifications`.
 * @example
 * ```ts
 * buttoni("Remind me", () => after(60_000, () => notify("Tea", "It has brewed for a minute.")));
 * ```
 */
export const notify = defineWord("notify", (title: Value<Text>, body: Value<Text> = ""): Promise<boolean> => {
  const notice = { title: textOf(title, "title"), body: textOf(body, "body") };
  if (notice.title === "") throw misuse("needs a title.");
  const icon = (currentApp().mainWindow as WindowWidget | undefined)?.props.icon ?? null;
  return requestOfDesktop((desktop) => desktop.notify?.(notice, icon));
});
