import { fork } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { sleep } from "../shared.js";

const APP = new URL("../ruiby/served.js", import.meta.url);
/** Long enough for a new tab and a new process to have finished starting. */
const REST = 700;

async function urlOf(app) {
  const said = [];
  for await (const line of createInterface(app.stderr)) {
    if (line.startsWith("http://")) return line;
    said.push(line);
  }
  throw new Error(`The app printed no URL.\n${said.join("\n")}`);
}

/** Starts an app, opens it in a new tab, and once both are at rest gives them to `use`. */
export async function visit(browser, scene, use) {
  const env = { ...process.env, RUIBY_BACKEND: "web", RUIBY_WEB_OPEN: "0" };
  const app = fork(APP, scene, { env, stdio: ["ignore", "ignore", "pipe", "ipc"] });
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const [messages, responses] = [[], []];
  // Beats come with time, whatever the app shows.
  const note = ({ payload }) => payload === '{"type":"beat"}' || messages.push(payload);
  page.on("websocket", (socket) => socket.on("framesent", note).on("framereceived", note));
  page.on("response", (response) => responses.push(response));

  /** Has the app make its change, and gives the time at which it began. */
  async function change() {
    app.send("change");
    return (await once(app, "message"))[0];
  }

  try {
    await page.goto(await urlOf(app));
    await page.locator(".n-window").waitFor();
    await sleep(REST);
    return await use({ page, change, messages, responses, rest: () => sleep(REST) });
  } finally {
    app.kill("SIGKILL");
    await page.close();
  }
}
