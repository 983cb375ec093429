import { randomBytes } from "node:crypto";
import { SetupError, quote } from "@ruiby/kernel";
import type { Patience } from "./pages.js";

/** What the environment says about serving an app. */
export interface ServingOptions {
  /** 0 for any that is free. */
  readonly port: number;
  readonly secret: string;
  readonly opensBrowser: boolean;
  readonly patience: Patience;
}

/** A reload is soon over. A tunnel that has broken takes longer. */
const PATIENCE: Patience = { afterLeaving: 4000, afterBreak: 10_000 };
const LONGEST_WAIT = 2_000_000;

function checked(name: string, value: string | undefined, isSound: (text: string) => boolean, wanted: string): string {
  const text = value?.trim() ?? "";
  if (text === "" || isSound(text)) return text;
  throw new SetupError(`${name} is ${quote(text)}, but must be ${wanted}.`);
}

/** A test takes none of the user's settings. */
export function servingOptions(isTesting: boolean): ServingOptions {
  const env = isTesting ? {} : process.env;
  const isBelow = (limit: number) => (text: string) => /^\d+$/.test(text) && Number(text) <= limit;
  const isWait = (text: string): boolean => text === "forever" || isBelow(LONGEST_WAIT)(text);
  const isSecret = (text: string): boolean => /^[\w-]{22,64}$/.test(text);
  const port = checked("RUIBY_WEB_PORT", env.RUIBY_WEB_PORT, isBelow(65_535), "a port from 0 to 65535");
  const linger = checked("RUIBY_WEB_LINGER", env.RUIBY_WEB_LINGER, isWait, 'a whole number of seconds, or "forever"');
  const secret = checked("RUIBY_WEB_SECRET", env.RUIBY_WEB_SECRET, isSecret, "22 to 64 letters, digits, - or _");
  // The programs that the app starts must not inherit these.
  delete env.RUIBY_WEB_SECRET;
  delete env.RUIBY_WEB_PORT;
  const wait = isTesting || linger === "forever" ? Infinity : 1000 * Number(linger);
  return {
    port: Number(port),
    secret: secret || randomBytes(24).toString("base64url"),
    opensBrowser: !isTesting && !/^(?:0|no|false|off)$/i.test(env.RUIBY_WEB_OPEN?.trim() ?? ""),
    patience: isTesting || linger ? { afterLeaving: wait, afterBreak: wait } : PATIENCE,
  };
}
