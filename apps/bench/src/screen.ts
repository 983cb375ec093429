import { spawn } from "node:child_process";
import { once } from "node:events";
import { setTimeout as sleep } from "node:timers/promises";
import koffi from "koffi";

/** An X server with no window manager, so that a window appears in the top left corner of a black screen. */
export interface Screen {
  /** What a program needs to open its window there. */
  readonly env: Readonly<Record<string, string>>;
  /** Resolves once the corner has been painted, or is black again. It gives up when `hopeless` says so. */
  until(state: "painted" | "black", hopeless?: () => boolean): Promise<void>;
}

const Z_PIXMAP = 2;

async function start(): Promise<Screen> {
  const x = koffi.load("libX11.so.6");
  const open = x.func("void* XOpenDisplay(str)");
  const rootOf = x.func("ulong XDefaultRootWindow(void*)");
  const getImage = x.func("void* XGetImage(void*, ulong, int, int, uint, uint, ulong, int)");
  const getPixel = x.func("ulong XGetPixel(void*, int, int)");
  const destroyImage = x.func("int XDestroyImage(void*)");

  const flags = ["-displayfd", "1", "-screen", "0", "1280x900x24", "-br", "-nocursor", "-nolisten", "tcp"];
  const server = spawn("Xvfb", flags, { stdio: ["ignore", "pipe", "ignore"] });
  await once(server, "spawn");
  process.once("exit", () => server.kill());
  const [number] = (await once(server.stdout, "data")) as [Buffer];
  const name = `:${number.toString().trim()}`;
  const display: unknown = open(name);
  server.unref();
  server.stdout.destroy();

  function isPainted(): boolean {
    const image: unknown = getImage(display, rootOf(display), 20, 20, 1, 1, 0xff_ffff, Z_PIXMAP);
    const pixel = Number(getPixel(image, 0, 0));
    destroyImage(image);
    return pixel !== 0;
  }

  return {
    env: { DISPLAY: name, GDK_BACKEND: "x11", GSK_RENDERER: "cairo", GTK_A11Y: "none", RUIBY_BACKEND: "gtk" },
    async until(state, hopeless = () => false) {
      while (isPainted() !== (state === "painted") && !hopeless()) await sleep(2);
    },
  };
}

let started: Promise<Screen> | undefined;

/** The benchmark's screen, started on first use. */
export const screen = (): Promise<Screen> => (started ??= start());
