import { once } from "node:events";
import { request, type IncomingHttpHeaders, type IncomingMessage } from "node:http";
import { buffer } from "node:stream/consumers";

interface Asked {
  readonly method?: string;
  readonly headers?: Record<string, string>;
  readonly body?: string | Buffer;
}

export interface Reply {
  readonly status: number;
  readonly headers: IncomingHttpHeaders;
  readonly body: Buffer;
}

/** Asks the app at `url` for a path, from the root if it starts with a slash. Unlike `fetch`, it tidies nothing. */
export async function ask(url: string, path: string = "", { body, ...options }: Asked = {}): Promise<Reply> {
  const { hostname, port, pathname } = new URL(url);
  const whole = path.startsWith("/") ? path : pathname + path;
  const asked = request({ hostname, port, path: whole, agent: false, ...options }).end(body);
  const [reply] = (await once(asked, "response")) as [IncomingMessage];
  return { status: reply.statusCode!, headers: reply.headers, body: await buffer(reply) };
}

export const statusOf = async (...args: Parameters<typeof ask>): Promise<number> => (await ask(...args)).status;

/** Hands over a file as the page does, or with no body a folder. It gives the status. */
export function upload(url: string, token: string, name: string, body?: string | Buffer): Promise<number> {
  const path = `upload/${token}?path=${encodeURIComponent(name)}${body === undefined ? "&folder" : ""}`;
  return statusOf(url, path, { method: "POST", headers: { Origin: new URL(url).origin }, body });
}
