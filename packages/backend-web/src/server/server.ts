import { once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { SetupError, messageOf } from "@ruiby/kernel";
import { WebSocketServer, type WebSocket } from "ws";
import { HEADERS, admit } from "./guard.js";

/** Answers a request that has been admitted, and says whether the path is one of its own. */
export type Route = (
  path: string,
  query: URLSearchParams,
  request: IncomingMessage,
  response: ServerResponse,
) => boolean | Promise<boolean>;

export interface ServerSetup {
  readonly port: number;
  readonly secret: string;
  /** Whether it keeps the process running. */
  readonly holdsProcess: boolean;
  readonly get: readonly Route[];
  readonly post: readonly Route[];
  connect(socket: WebSocket): void;
}

/** The page splits a longer edit, and files go over HTTP. */
const LARGEST_MESSAGE = 8 * 2 ** 20;
/** The time for a last message to leave. */
const CLOSING_TIME = 500;

async function answer(setup: ServerSetup, request: IncomingMessage, response: ServerResponse): Promise<void> {
  const end = (status: number, text: string): void =>
    void response.writeHead(status, { "Content-Type": "text/plain; charset=utf-8" }).end(text);
  for (const [name, value] of Object.entries(HEADERS)) response.setHeader(name, value);
  const isRead = request.method === "GET" || request.method === "HEAD";
  const asked = admit(request, setup.secret, !isRead);
  if (!asked) return end(403, "Open the whole URL that the app printed.\n");
  if (asked.path === "") return void response.writeHead(308, { Location: `/${setup.secret}/` }).end();
  try {
    for (const route of isRead ? setup.get : request.method === "POST" ? setup.post : [])
      if (await route(asked.path, asked.query, request, response)) return;
    end(404, "Not found.\n");
  } catch (error) {
    if (response.headersSent) response.destroy();
    else end(500, `${messageOf(error)}\n`);
  }
}

/** Listens on loopback. */
export async function serve(setup: ServerSetup): Promise<{ url: string; close(): void }> {
  // A large file may take any time to drop over a slow line.
  const server = createServer({ requestTimeout: 0 }, (request, response) => void answer(setup, request, response));
  // One message a turn, so that the kernel has acted on each before the next.
  const sockets = new WebSocketServer({ noServer: true, maxPayload: LARGEST_MESSAGE, allowSynchronousEvents: false });
  server.on("upgrade", (request, socket, head) => {
    socket.on("error", () => socket.destroy());
    if (admit(request, setup.secret, true)?.path === "/socket")
      sockets.handleUpgrade(request, socket, head, (opened) => setup.connect(opened));
    else socket.end("HTTP/1.1 403 Forbidden\r\nConnection: close\r\nContent-Length: 0\r\n\r\n", () => socket.destroy());
  });
  // Only the server holds the process, so that a browser's idle connection cannot.
  server.on("connection", (socket) => socket.unref());
  await once(server.listen(setup.port, "127.0.0.1"), "listening").catch((cause: NodeJS.ErrnoException) => {
    const reason = cause.code === "EADDRINUSE" ? "another program has it" : cause.message;
    throw new SetupError(`Cannot listen on port ${setup.port}: ${reason}. Give another, or none.`, { cause });
  });
  if (!setup.holdsProcess) server.unref();
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/${setup.secret}/`,
    close() {
      server.close();
      server.closeAllConnections();
      setTimeout(() => sockets.clients.forEach((socket) => socket.terminate()), CLOSING_TIME).unref();
    },
  };
}
