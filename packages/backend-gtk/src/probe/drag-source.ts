// The other program of a test's drag: a second client of the X server, which speaks XDND to the app's window.
import { setTimeout as sleep } from "node:timers/promises";
import { RuibyError, type DragOffer, type Point, type ProbedDrag } from "@ruiby/kernel";
import { cFunctions, type Pointer } from "../native/ffi.js";
import { Gdk } from "../native/gi.js";

const x = cFunctions([
  "void* XOpenDisplay(str)",
  "int XCloseDisplay(void*)",
  "ulong XDefaultRootWindow(void*)",
  "ulong XCreateSimpleWindow(void*, ulong, int, int, uint, uint, uint, ulong, ulong)",
  "ulong XInternAtom(void*, str, int)",
  "int XSetSelectionOwner(void*, ulong, ulong, ulong)",
  "int XChangeProperty(void*, ulong, ulong, ulong, int, int, void*, int)",
  "int XSendEvent(void*, ulong, int, long, void*)",
  "int XSync(void*, int)",
  "int XPending(void*)",
  "int XNextEvent(void*, void*)",
]);

const XDND_VERSION = 5;
const [SELECTION_REQUEST, SELECTION_NOTIFY, CLIENT_MESSAGE] = [30, 31, 33];
/** An XEvent is this many longs. Its type is the first, and what is particular to that type starts at `BODY`. */
const [EVENT_LONGS, BODY] = [24, 4];
const LONGEST_WAIT_MS = 10_000;

/** What a drag needs of the window that it is over. */
export interface DropSite {
  readonly id: Pointer;
  /** On the screen. */
  readonly point: Point;
  isOpen(): boolean;
  /** Waits until GTK has handled the events so far. */
  handled(): Promise<void>;
  /** Waits as long as the widget there needs to see where the drag is. */
  dwell(): Promise<void>;
}

export class DragSource implements ProbedDrag {
  readonly #display = x.XOpenDisplay(Gdk.Display.getDefault()!.getName());
  readonly #window = x.XCreateSimpleWindow(this.#display, x.XDefaultRootWindow(this.#display), 0, 0, 1, 1, 0, 0, 0);
  /** By the atom of their type. */
  readonly #contents = new Map<number, Buffer>();
  #isAccepted = false;
  #isFinished = false;

  constructor(
    private readonly site: DropSite,
    { uris, text }: DragOffer,
  ) {
    if (uris.length > 0) this.#contents.set(this.#atom("text/uri-list"), Buffer.from(`${uris.join("\r\n")}\r\n`));
    if (text) this.#contents.set(this.#atom("text/plain;charset=utf-8"), Buffer.from(text));
  }

  async enter(): Promise<void> {
    x.XSetSelectionOwner(this.#display, this.#atom("XdndSelection"), this.#window, 0);
    await this.#tell("XdndEnter", XDND_VERSION << 24, ...this.#contents.keys());
    // The first position is the entry, and only the second a motion.
    await this.#move();
    await this.#move();
  }

  async drop(): Promise<void> {
    await this.#move();
    if (!this.#isAccepted) return;
    await this.site.dwell();
    await this.#tell("XdndDrop");
    for (const deadline = performance.now() + LONGEST_WAIT_MS; !this.#isFinished && this.site.isOpen();) {
      if (performance.now() > deadline) throw new RuibyError("GTK accepted a drop, but did not finish it.");
      await sleep(1);
      await this.#exchange();
    }
  }

  async end(): Promise<void> {
    // Also after a drop, or GTK would keep its marks until the next drag.
    if (this.site.isOpen()) await this.#tell("XdndLeave");
    x.XCloseDisplay(this.#display);
  }

  #atom(name: string): number {
    return Number(x.XInternAtom(this.#display, name, 0));
  }

  #move(): Promise<void> {
    const [across, down] = [Math.round(this.site.point.x), Math.round(this.site.point.y)];
    return this.#tell("XdndPosition", 0, (across << 16) | down, 0, this.#atom("XdndActionCopy"));
  }

  #tell(message: string, ...data: number[]): Promise<void> {
    const { id } = this.site;
    this.#send(id, CLIENT_MESSAGE, [id, this.#atom(message), 32, this.#window, ...data]);
    return this.#exchange();
  }

  #send(to: Pointer, type: number, body: readonly Pointer[]): void {
    const event = new BigInt64Array(EVENT_LONGS);
    event[0] = BigInt(type);
    event.set(body.map(BigInt), BODY);
    x.XSendEvent(this.#display, to, 0, 0, event);
  }

  /** Lets GTK handle what it has been sent, and then answers what it has sent back. */
  async #exchange(): Promise<void> {
    x.XSync(this.#display, 0);
    await this.site.handled();
    x.XSync(this.#display, 0);
    while (x.XPending<number>(this.#display) > 0) {
      const event = new BigInt64Array(EVENT_LONGS);
      x.XNextEvent(this.#display, event);
      const [type, body] = [Number(BigInt.asIntN(32, event[0]!)), Array.from(event.subarray(BODY), Number)];
      if (type === SELECTION_REQUEST) this.#handOver(body);
      else if (type === CLIENT_MESSAGE) this.#hear(body);
    }
  }

  #hear([, message, , , flags = 0]: number[]): void {
    if (message === this.#atom("XdndStatus")) this.#isAccepted = (flags & 1) !== 0;
    if (message === this.#atom("XdndFinished")) this.#isFinished = true;
  }

  #handOver([, requestor = 0, selection = 0, type = 0, property = 0, time = 0]: number[]): void {
    const bytes = this.#contents.get(type);
    if (bytes) x.XChangeProperty(this.#display, requestor, property, type, 8, 0, bytes, bytes.length);
    this.#send(requestor, SELECTION_NOTIFY, [requestor, selection, type, bytes ? property : 0, time]);
  }
}
