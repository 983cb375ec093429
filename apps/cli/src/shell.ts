/** A text as one word of a shell's command. */
export const forShell = (text: string): string => `'${text.replaceAll("'", `'\\''`)}'`;
