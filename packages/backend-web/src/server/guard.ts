// The app can read files and run programs, so only its own page may reach it.
import { createHash, timingSafeEqual } from "node:crypto";
import type { IncomingMessage } from "node:http";

/** Any port will do, because a tunnel may have another at its near end. A name that DNS could point here will not. */
const LOOPBACK = /^(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?$/i;

const POLICY = [
  "default-src 'none'",
  ...["script", "style", "font", "media", "connect"].map((kind) => `${kind}-src 'self'`),
  // A snapshot is an SVG in a data: URL.
  "img-src 'self' data:",
  "base-uri 'none'",
  "form-action 'none'",
  "frame-ancestors 'none'",
  "require-trusted-types-for 'script'",
].join("; ");

export const HEADERS: Readonly<Record<string, string>> = {
  "Content-Security-Policy": POLICY,
  "Cross-Origin-Opener-Policy": "same-origin",
  "Cross-Origin-Resource-Policy": "same-origin",
  "Referrer-Policy": "same-origin",
  "X-Content-Type-Options": "nosniff",
  "Cache-Control": "no-store",
};

/** For the app's files. An SVG that is opened by itself must not run as our page. */
export const SANDBOX: string = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; sandbox";

const digest = (text: string): Buffer => createHash("sha256").update(text).digest();

/** What a request asks for under the secret, or `undefined` if it may not ask. A browser names the origin of a write. */
export function admit(
  { headers: { host = "", origin }, url = "" }: IncomingMessage,
  secret: string,
  needsOrigin: boolean,
): { path: string; query: URLSearchParams } | undefined {
  if (!LOOPBACK.test(host)) return undefined;
  if (origin === undefined ? needsOrigin : origin.toLowerCase() !== `http://${host.toLowerCase()}`) return undefined;
  const [, given = "", path = "", query] = /^\/([^/?]*)([^?]*)(?:\?(.*))?$/.exec(url) ?? [];
  return timingSafeEqual(digest(given), digest(secret)) ? { path, query: new URLSearchParams(query) } : undefined;
}
