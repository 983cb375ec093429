import { execFile, spawn } from "node:child_process";
import { chownSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, vi } from "vitest";
import { virtualPointer } from "./wayland-pointer.js";

const PATIENCE = { timeout: 30_000, interval: 50 };
const SCREEN = { width: 1280, height: 900 };
const NOBODY = 65534;
const CONFIG = `xwayland disable
output HEADLESS-1 resolution ${SCREEN.width}x${SCREEN.height}
for_window [title=".*"] floating enable
`;

const isRoot = process.getuid() === 0;
const AS_USER = isRoot ? ["setpriv", `--reuid=${NOBODY}`, `--regid=${NOBODY}`, "--clear-groups"] : [];
// The checkout, Node or GTK may lie in root's home, so an app keeps the right to open any file.
const READING = ["--inh-caps=+dac_override", "--ambient-caps=+dac_override", "--securebits=+no_setuid_fixup"];

/** A headless sway, for the tests of the current block. It and its apps run as a user who is not root. */
export function useWayland() {
  const env = { GSK_RENDERER: "cairo", GTK_A11Y: "none", GSETTINGS_BACKEND: "memory", RUIBY_BACKEND: "gtk" };
  // The system's programs must not load the libraries of another GTK.
  const toolEnv = () => ({ PATH: process.env.PATH, LC_ALL: "C.UTF-8", ...env });
  const run = async (program, ...args) => (await promisify(execFile)(program, args, { env: toolEnv() })).stdout;
  const started = [];
  const start = (program, ...args) =>
    started.push(spawn(program, args, { env: toolEnv(), stdio: "ignore", detached: true }));
  let pointer;

  beforeAll(async () => {
    const home = mkdtempSync(join(tmpdir(), "ruiby-sway-"));
    if (isRoot) chownSync(home, NOBODY, NOBODY);
    writeFileSync(join(home, "config"), CONFIG);
    Object.assign(env, { HOME: home, XDG_RUNTIME_DIR: home, XDG_CACHE_HOME: home, XDG_DATA_HOME: home });
    const headless = ["WLR_BACKENDS=headless", "WLR_RENDERER=pixman", "WLR_LIBINPUT_NO_DEVICES=1"];
    start(...AS_USER, "env", ...headless, "sway", "-c", join(home, "config"));
    const find = (pattern) => vi.waitUntil(() => readdirSync(home).find((name) => pattern.test(name)), PATIENCE);
    env.WAYLAND_DISPLAY = await find(/^wayland-\d+$/);
    env.SWAYSOCK = join(home, await find(/^sway-ipc/));
    pointer = await virtualPointer(join(home, env.WAYLAND_DISPLAY), SCREEN);
    // Without a keyboard that stays, no window gets the focus.
    start("wtype", "-k", "Shift_L", "-s", "3000000");
    await vi.waitUntil(async () => (await run("swaymsg", "-t", "get_inputs")).includes('"keyboard"'), PATIENCE);
  });
  afterAll(() => {
    pointer?.close();
    for (const child of started.toReversed()) child.kill();
    rmSync(env.HOME, { recursive: true, force: true, maxRetries: 5 });
  });

  const within = (node) => [node, ...[...node.nodes, ...node.floating_nodes].flatMap(within)];
  const nodeOf = async (owner, title) =>
    within(JSON.parse(await run("swaymsg", "-t", "get_tree"))).find(({ name, pid }) => pid === owner && name === title);

  /** Waits for a process's window with this title to show and to have the keyboard. */
  async function window(pid, title) {
    const node = await vi.waitUntil(async () => {
      const found = await nodeOf(pid, title);
      return found?.focused && found.window_rect.width === found.geometry.width && found;
    }, PATIENCE);
    return {
      appId: node.app_id,
      /** It arrives from the side, because a pointer that stays where it was tells the window nothing. */
      async point(x, y) {
        const { rect, window_rect: inner } = await nodeOf(pid, title);
        for (const aside of [1, 0]) pointer.move(rect.x + inner.x + x + aside, rect.y + inner.y + y);
      },
      close: () => run("swaymsg", `[con_id=${node.id}]`, "kill"),
    };
  }

  return {
    env,
    /** What starts an app as the user. */
    launcher: isRoot ? [...AS_USER, ...READING] : [],
    get pointer() {
      return pointer;
    },
    window,
    /** Starts a second compositor and names it. Sway draws title bars itself, and this one leaves them to apps, as GNOME does. */
    async startWeston() {
      start(...AS_USER, "weston", "--backend=headless-backend.so", "--no-config", "--socket=weston");
      await vi.waitUntil(() => readdirSync(env.HOME).includes("weston"), PATIENCE);
      return "weston";
    },
    run,
    start,
    /** A new keyboard's first keys can come before its key map, so it waits a little. */
    keys: (...args) => run("wtype", "-s", "200", "-d", "20", ...args),
  };
}
