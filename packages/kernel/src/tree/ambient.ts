import type { Widget } from "./widget.js";

/** Where a builder puts the next widget. */
export interface BuildSite {
  readonly container: Widget;
  /** The child to insert before. Without one, widgets go to the end. */
  readonly before?: Widget;
  /** Whether the widgets take only the room that they need. */
  readonly compact?: boolean;
}

/** The state of the running builder. It is synchronous on purpose: it must not survive an `await`. */
export const ambient: { site: BuildSite | undefined; word: string | undefined } = { site: undefined, word: undefined };

/** The name of the word that is running, for messages. */
export function currentWord(): string {
  return ambient.word ?? "widget";
}

/** Runs `action` as the word `name`, which errors and new widgets then carry. */
export function asWord<T>(name: string, action: () => T): T {
  const outer = ambient.word;
  ambient.word = name;
  try {
    return action();
  } finally {
    ambient.word = outer;
  }
}
