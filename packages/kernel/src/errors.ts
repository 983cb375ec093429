/** Misuse of Ruiby, or a machine that lacks something. The message names the cause and the remedy. */
export class RuibyError extends Error {
  override name: string = "RuibyError";

  constructor(message?: string, options?: ErrorOptions) {
    // The usual ten frames would all be Ruiby's own, and leave out the line that the user has to mend.
    const limit = Error.stackTraceLimit;
    Error.stackTraceLimit = Math.max(limit, 40);
    super(message, options);
    Error.stackTraceLimit = limit;
  }
}

/** The machine cannot run what was asked for. A stack trace would not help, so it is printed without one. */
export class SetupError extends RuibyError {}

/** A value as it should appear inside a message: quoted, on one line, and short. */
export function quote(value: unknown): string {
  const text =
    typeof value === "string"
      ? JSON.stringify(value.slice(0, 100))
      : process.getBuiltinModule("node:util").inspect(value, { depth: 1, breakLength: Infinity, maxArrayLength: 8 });
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** The message of anything that was thrown. */
export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : typeof error === "string" ? error : quote(error);
}
