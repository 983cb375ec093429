import { once } from "node:events";
import { setImmediate as nextTurn } from "node:timers/promises";
import {
  NO_MODIFIERS,
  RuibyError,
  type Backend,
  type DragOffer,
  type Input,
  type Part,
  type Point,
  type Probe,
  type ProbedDrag,
  type Reading,
  type WindowState,
} from "@ruiby/kernel";
import { NO_RECT } from "@ruiby/kernel/layout";
import type { Mirror } from "../mirror/mirror.js";
import type { PeerOf, WebPeer } from "../mirror/peer.js";
import { LONGEST_CELL, columnsOf } from "../widgets/row-window.js";
import { cursors } from "../widgets/rows.js";
import { PATIENCE } from "./browser.js";
import type { Sighting } from "./calls.js";
import { Camera } from "./camera.js";
import { Hands } from "./hands.js";
import { Tab } from "./tab.js";

/** An app that keeps changing is for the driver to report. */
const MOST_ROUNDS = 6;
const UNSEEN: Sighting = { enabled: false, visible: false, focused: false, bounds: NO_RECT, children: [] };

class WebProbe implements Probe<WebPeer> {
  readonly camera: Camera;
  readonly #hands: Hands;
  /** The page as it was after this update. */
  #sight: { readonly update: number; readonly widgets: Record<number, Sighting> } | undefined;
  /** The update at which the page last came to rest, unless it has had input since. */
  #restedAt: number | undefined;
  isClosed: boolean = false;

  constructor(
    private readonly mirror: Mirror,
    private readonly tab: Tab,
  ) {
    this.camera = new Camera(tab, mirror.options.scale ?? 1, () => this.#comeToRest());
    this.#hands = new Hands(tab);
  }

  read(peer: WebPeer): Reading {
    const { children: _, ...reading } = this.#look()[peer.id] ?? UNSEEN;
    const cursor = cursors.get(peer);
    return cursor ? { ...reading, value: cursor.selection } : reading;
  }

  children(peer: WebPeer): WebPeer[] {
    return (this.#look()[peer.id] ?? UNSEEN).children.map((id) => this.mirror.peers.get(id)!);
  }

  readPart(peer: WebPeer, part: Part): Reading {
    const seen = this.tab.callNow("lookAtPart", this.#pending(), peer.id, part);
    const whole = peer.kind === "rows" ? this.#rowInModel(peer as PeerOf<"rows">, part) : {};
    // The page gets only the start of an absurdly long cell.
    const isCut = seen.text !== undefined && seen.text.length >= LONGEST_CELL - 1;
    const reading = { ...(!seen.visible && whole), ...seen, ...(isCut && whole.text && { text: whole.text }) };
    return { enabled: false, visible: false, focused: false, bounds: NO_RECT, ...reading };
  }

  async send(window: WebPeer, input: Input): Promise<void> {
    const [hands, { id }] = [this.#hands, window];
    await this.#arrive();
    const { at, hasRaised } = await this.tab.call(
      "aim",
      id,
      input.type === "move" ? input.to : undefined,
      /move|key|character/.test(input.type),
    );
    if (hasRaised) {
      this.#disturb();
      await this.#arrive();
    }
    this.#disturb();
    switch (input.type) {
      case "move":
        await hands.move(at!);
        return;
      case "down":
      case "up":
        await hands[input.type](input.button);
        return;
      case "click":
        for (let count = 1; count <= input.count && !window.destroyed; count++) {
          // The first click may open a dialog, or close the window.
          if (count > 1) await this.settle();
          await Promise.all([
            hands.down(input.button, count, input.modifiers),
            hands.up(input.button, count, input.modifiers),
          ]);
          this.#disturb();
        }
        return;
      case "wheel":
        for (let notch = 0; notch < Math.abs(input.dy); notch++) await hands.wheel(0, Math.sign(input.dy));
        for (let notch = 0; notch < Math.abs(input.dx); notch++) await hands.wheel(Math.sign(input.dx), 0);
        return;
      case "key": {
        const { key, shift } = input.chord;
        return hands.press({ ...input.chord, key: shift && key.toUpperCase().length === 1 ? key.toUpperCase() : key });
      }
      case "character":
        return hands.press({
          ...NO_MODIFIERS,
          key: input.character,
          shift: input.character !== input.character.toLowerCase(),
        });
      case "resize":
        return this.tab.call("resize", id, input);
      case "close":
        return this.tab.call("close", id);
    }
  }

  async settle(): Promise<void> {
    await this.#comeToRest();
    const { busy } = this.camera;
    if (!busy || this.isClosed) return;
    await this.#unlessClosed(busy);
    // The camera may have found the page at rest just before some input arrived.
    this.#disturb();
    await this.#comeToRest();
  }

  setLag(milliseconds: number): void {
    this.mirror.line!.delay = milliseconds / 2;
  }

  async setWindowState(window: WebPeer, state: WindowState, isOn: boolean): Promise<void> {
    await this.tab.call("setState", window.id, state, isOn);
    this.#disturb();
  }

  async reveal(peer: WebPeer, part?: Part): Promise<void> {
    await this.tab.call("reveal", peer.id, part);
    this.#disturb();
    await this.settle();
  }

  async startDrag(window: WebPeer, point: Point, offer: DragOffer): Promise<ProbedDrag> {
    await this.#hands.move({ x: -1, y: -1 });
    const at = (await this.tab.call("aim", window.id, point, false)).at!;
    const drag = async (type: Parameters<Hands["drag"]>[0]): Promise<void> => {
      await this.#hands.drag(type, at, offer);
      this.#disturb();
    };
    await drag("dragEnter");
    await drag("dragOver");
    return { drop: () => drag("dragOver").then(() => drag("drop")), end: () => drag("dragCancel") };
  }

  /** Waits until the page has shown its first update. */
  meet(): Promise<void> {
    return this.#until(() => (this.mirror.line?.seen ?? 0) > 0);
  }

  async #comeToRest(): Promise<void> {
    const { mirror } = this;
    for (let round = 0; round < MOST_ROUNDS && !this.isClosed; round++) {
      await nextTurn();
      mirror.desk.look();
      mirror.flush();
      const line = mirror.line!;
      const { sent } = line;
      if (sent === this.#restedAt && !mirror.hasChanges) return;
      const said = await this.#unlessClosed(this.tab.call("rest", sent));
      await this.#until(() => line.heard >= (said ?? 0) && line.seen >= sent && !line.isMidway);
      [this.#restedAt, this.#sight] = [sent, undefined];
    }
  }

  #disturb(): void {
    this.#restedAt = this.#sight = undefined;
  }

  /** Input waits for all that code has done, and for its answer to earlier input. On a slow line it must not. */
  async #arrive(): Promise<void> {
    if (this.mirror.line!.delay === 0) await this.settle();
  }

  #pending(): readonly string[] {
    this.mirror.flush();
    return this.mirror.line!.unconfirmed;
  }

  #look(): Record<number, Sighting> {
    const updates = this.#pending();
    const update = this.mirror.line!.sent;
    if (this.#sight?.update !== update) this.#sight = { update, widgets: this.tab.callNow("look", updates) };
    return this.#sight.widgets;
  }

  /** The page has only the rows near its view. */
  #rowInModel(peer: PeerOf<"rows">, { name, index, column }: Part): Partial<Reading> {
    const { model } = peer.props;
    if (name !== "row" || index < 0 || index >= model.count) return {};
    if (column === undefined) {
      const text = columnsOf(peer.props).map((each) => model.text(index, each));
      return { text: text.join("\t"), checked: cursors.get(peer)!.has(index) };
    }
    const { checked, fraction: value } = model.cell?.(index, column) ?? {};
    return {
      text: model.text(index, column),
      ...(checked !== undefined && { checked }),
      ...(value !== undefined && { value }),
    };
  }

  /** A handler may close the app while a test waits for the page. */
  async #unlessClosed<T>(asked: Promise<T>): Promise<T | undefined> {
    const stop = new AbortController();
    try {
      return await Promise.race([asked, once(this.mirror.events, "closed", stop).then(() => undefined)]);
    } finally {
      stop.abort();
    }
  }

  async #until(holds: () => boolean): Promise<void> {
    const stop = new AbortController();
    const timer = setTimeout(() => stop.abort(), PATIENCE);
    try {
      while (!holds() && !this.isClosed) await once(this.mirror.events, "news", stop);
    } catch (cause) {
      throw new RuibyError("The page does not answer.", { cause });
    } finally {
      clearTimeout(timer);
    }
  }
}

/** Opens a backend's page in Chromium, and gives the backend with its probe. */
export async function underTest(backend: Backend<WebPeer>, mirror: Mirror, url: string): Promise<Backend<WebPeer>> {
  try {
    const tab = await Tab.open(url, mirror.options.scale ?? 1);
    const probe = new WebProbe(mirror, tab);
    await probe.meet();
    const { product } = (await tab.send("Browser.getVersion", {})) as { product: string };
    return {
      ...backend,
      versions: {
        renderer: product,
        theme: `web ${mirror.options.theme ?? "light"}`,
        fonts: ["DejaVu", ...mirror.fonts.families].join(", "),
      },
      probe: () => probe,
      capture: (window, area) => probe.camera.capture(window, area),
      dispose() {
        probe.isClosed = true;
        backend.dispose();
        // A tab that has crashed is simply not used again.
        tab.release().catch(() => {});
      },
    };
  } catch (error) {
    backend.dispose();
    throw error;
  }
}
