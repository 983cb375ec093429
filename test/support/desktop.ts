import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { promisify } from "node:util";
import { afterAll, beforeAll, vi } from "vitest";

const PATIENCE = { timeout: 30_000, interval: 50 };

/** An X server with a window manager, for the tests of the current file or block. Input comes from xdotool. */
export function useDesktop() {
  const env = { DISPLAY: "", GDK_BACKEND: "x11", GSK_RENDERER: "cairo", GTK_A11Y: "none", RUIBY_BACKEND: "gtk" };
  const run = async (program, ...args) =>
    (await promisify(execFile)(program, args.map(String), { env: { ...process.env, ...env } })).stdout.trim();
  const xdotool = (...args) => run("xdotool", ...args);
  const started = [];

  beforeAll(async () => {
    const server = spawn("Xvfb", ["-displayfd", "1", "-screen", "0", "1280x900x24", "-nolisten", "tcp", "-noreset"], {
      stdio: ["ignore", "pipe", "ignore"],
    });
    started.push(server);
    env.DISPLAY = `:${String((await once(server.stdout, "data"))[0]).trim()}`;
    // The server changes its key map at the first test key. Openbox would then rebind its keys, and could miss Alt+F4.
    await xdotool("key", "shift");
    const manager = spawn("openbox", ["--sm-disable", "--startup", "echo ready"], {
      env: { ...process.env, ...env },
      stdio: ["ignore", "pipe", "ignore"],
    });
    started.push(manager);
    await once(manager.stdout, "data");
  });
  afterAll(() => started.toReversed().forEach((child) => child.kill()));

  /** Waits for the window with this title to show and to have the keyboard. */
  async function window(title) {
    const id = await vi.waitFor(async () => {
      const [found] = (await xdotool("search", "--onlyvisible", "--name", `^${title}$`)).split("\n");
      await xdotool("windowactivate", found);
      if ((await xdotool("getwindowfocus")) !== found) throw new Error(`"${title}" does not have the keyboard.`);
      return found;
    }, PATIENCE);
    const size = async () => (/(\d+)x(\d+)/.exec(await xdotool("getwindowgeometry", id)) ?? []).slice(1).map(Number);
    return {
      id,
      size,
      /** A negative coordinate counts from the right or the bottom. */
      async click(x, y) {
        const [width, height] = await size();
        await xdotool("mousemove", "--window", id, x < 0 ? width + x : x, y < 0 ? height + y : y, "click", 1);
      },
      type: (text) => xdotool("type", "--delay", 15, "--", text),
      press: (...keys) => xdotool("key", ...keys),
      close: () => xdotool("key", "alt+F4"),
    };
  }
  return { env, window, xdotool };
}
