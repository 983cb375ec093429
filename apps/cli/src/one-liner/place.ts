const CONTEXT = 50;

/** The line of a text that holds an offset, with a caret under that place. */
export function markPlace(text: string, offset: number): string {
  const before = text.slice(0, offset).split("\n").at(-1)!;
  const [after = ""] = text.slice(offset).split("\n");
  const lead = (before.length > CONTEXT ? `…${before.slice(-CONTEXT)}` : before).replaceAll("\t", " ");
  const trail = after.length > CONTEXT ? `${after.slice(0, CONTEXT)}…` : after;
  return `  ${lead}${trail}\n  ${" ".repeat(Array.from(lead).length)}^`;
}
