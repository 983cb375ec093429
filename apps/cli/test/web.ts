// What a browser would do with an app's URL, without one.
import { once } from "node:events";
import { expect, onTestFinished } from "vitest";
import { WebSocket } from "ws";

export const NO_BROWSER = { RUIBY_WEB_OPEN: "0" };
export const URL_LINE = /^http:\/\/127\.0\.0\.1:\d+\/[\w-]{22,}\/$/m;

/** The URL that a program from `startRuiby` prints. */
export async function urlOf({ until, output }): Promise<string> {
  await until("stderr", URL_LINE);
  return URL_LINE.exec(output.stderr)[0];
}

/** Connects as a page does. `app` is the run that the page was showing. */
export async function openPage(url: string, app: string | null = null) {
  const socket = new WebSocket(`${url.replace("http", "ws")}socket`, { origin: new URL(url).origin });
  onTestFinished(() => socket.terminate());
  const received: string[] = [];
  let reports = 0;
  socket.on("message", (data: Buffer) => received.push(data.toString()));
  const closed = new Promise((resolve) => socket.on("close", resolve));
  await once(socket, "open");
  socket.send(JSON.stringify({ page: crypto.randomUUID(), app }));
  const shows = (text: string) => expect.poll(() => received.join(), { timeout: 30_000 }).toContain(text);
  /** Reports an action on the first widget of a kind. */
  function report(kind: string, action: string, payload: unknown): void {
    const updates = received.map((text) => JSON.parse(text)).filter(({ type }) => type === "update");
    const { id } = updates.flatMap(({ patches }) => patches).find((patch) => patch.kind === kind);
    socket.send(JSON.stringify({ seen: updates.at(-1).number, number: ++reports, id, action, payload }));
  }
  return { received, closed, shows, report };
}

/** The page, and each file that it needs, arrive whole. */
export async function expectWholePage(url: string): Promise<void> {
  const get = async (path: string) => {
    const response = await fetch(url + path);
    const body = Buffer.from(await response.arrayBuffer());
    expect([path, response.status]).toEqual([path, 200]);
    return [response.headers.get("content-type"), body] as const;
  };
  expect(String((await get(""))[1])).toContain('src="page.js"');
  expect((await get("page.js"))[0]).toContain("javascript");
  expect((await get("theme.css"))[0]).toContain("css");
  const fonts = String((await get("app.css"))[1]).match(/font\/\d+/g);
  expect(fonts).toHaveLength(12);
  const TRUE_TYPE = 0x10000;
  for (const font of fonts) expect((await get(font))[1].readUInt32BE()).toBe(TRUE_TYPE);
}
