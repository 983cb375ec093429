import assert from "node:assert/strict";
import type { Backend, Picture } from "../backend/contract.js";
import type { Part, Probe, Reading } from "../backend/probe.js";
import type { ClickOptions, Driver, Offset } from "../testing/driver.js";
import { partOf, type PartHandle } from "../testing/parts.js";
import { addWidget, buildInside } from "../tree/builder.js";
import { descendants } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";
import { addWindow, type WindowSetup, type WindowWidget } from "../tree/window.js";
import type { Rect } from "../values/geometry.js";
import { primitives, type Kind, type PropsOf } from "../widgets/catalog.js";
import { commonProps, type CommonProps, type Placement } from "../widgets/common.js";
import type { Primitive } from "../widgets/primitive.js";
import { Unsupported, type Ability } from "./ability.js";

/** The size of the window that each case starts with. */
export const STAGE = { width: 400, height: 300 } as const;

/** Values for a primitive's properties, as a word would pass them. */
export type Values<K extends Kind> = { readonly [Name in keyof (PropsOf<K> & CommonProps)]?: unknown };

/** An event's name, and its payload if it has one. */
export type Heard = readonly [event: string, payload?: unknown];

type Aimed = Widget | PartHandle;
type Service = "capture" | "bounds" | "addStyle" | "clipboard" | "widgetAtPointer" | "liveFocus";

/** The cases about one widget, by what they show. */
export type Cases = Readonly<Record<string, (stage: Stage) => Promise<void>>>;

/** What a case works with: an open, empty window. Using what the backend lacks ends the case as unsupported. */
export class Stage {
  readonly #heard = new Map<Widget, Heard[]>();

  constructor(
    readonly ui: Driver,
    readonly probe: Probe,
    private readonly lacks: readonly Ability[],
  ) {
    this.#listen(this.window);
  }

  get window(): Widget {
    return this.ui.app.mainWindow!;
  }

  has(kind: Kind): boolean {
    return kind in this.ui.app.backend.peers;
  }

  need(...abilities: Ability[]): void {
    const missing = abilities.find((ability) => this.lacks.includes(ability));
    if (missing) throw new Unsupported(`it has no ${missing}`);
  }

  /** The backend, once it is known to have an optional service. */
  backendWith<S extends Service>(service: S): Required<Pick<Backend, S>> {
    const { backend } = this.ui.app;
    if (!backend[service]) throw new Unsupported(`it has no ${service}`);
    return backend as unknown as Required<Pick<Backend, S>>;
  }

  /** Adds a widget at the end of `parent`. It does not expand unless `placement` says so. */
  add<K extends Kind>(kind: K, values: Values<K> = {}, parent?: Widget, placement?: Partial<Placement>): Widget {
    if (!this.has(kind)) throw new Unsupported(`it has no ${kind}`);
    const primitive = primitives[kind] as Primitive;
    const widget = buildInside(parent ?? this.window.body, () => addWidget(primitive, { expand: false }));
    if (placement) widget.place(placement);
    this.set(widget, values);
    this.#listen(widget);
    return widget;
  }

  /** Adds a widget that takes the whole window. */
  fill<K extends Kind>(kind: K, values: Values<K> = {}): Widget {
    return this.add(kind, values, undefined, { expand: true });
  }

  /** Adds an empty box whose minimum and natural size is this. */
  block(width: number, height: number, parent?: Widget, placement?: Partial<Placement>): Widget {
    return this.add("box", { width, height }, parent, placement);
  }

  openWindow(setup: WindowSetup): WindowWidget {
    const window = addWindow(this.ui.app, setup);
    this.#listen(window);
    return window;
  }

  set(widget: Widget, values: object): void {
    for (const [name, value] of Object.entries(values)) {
      if (name in commonProps && !(name in this.ui.app.backend.common)) throw new Unsupported(`it has no "${name}"`);
      widget.set(name as never, value);
    }
  }

  part(widget: Widget, name: Part["name"], index: number = 0, column?: number): PartHandle {
    if (!this.probe.readPart) throw new Unsupported("it has no readPart");
    return partOf(widget.handle, name, index, column);
  }

  cell(rows: Widget, row: number, column: number): PartHandle {
    return this.part(rows, "row", row, column);
  }

  async click(target: Aimed, options?: ClickOptions): Promise<void> {
    this.need("pointer");
    await this.ui.click(handleOf(target), options);
  }

  async drag(target: Aimed, from: Offset, to: Offset): Promise<void> {
    this.need("pointer", "layout");
    await this.ui.drag(handleOf(target), from, to);
  }

  async wheel(target: Widget, notches: number): Promise<void> {
    this.need("pointer", "layout");
    await this.ui.scroll(target.handle, notches);
  }

  async type(target: Widget, text: string): Promise<void> {
    this.need("keyboard");
    await this.ui.type(target.handle, text);
  }

  async press(...chords: string[]): Promise<void> {
    this.need("keyboard");
    for (const chord of chords) await this.ui.press(chord);
  }

  async focus(widget: Widget): Promise<void> {
    widget.handle.focus();
    await this.ui.settle();
  }

  async read(target: Aimed): Promise<Reading> {
    await this.ui.settle();
    return this.ui.read(handleOf(target));
  }

  async boundsOf(target: Aimed): Promise<Rect> {
    this.need("layout");
    return (await this.read(target)).bounds;
  }

  async picture(target?: Widget): Promise<Picture> {
    this.backendWith("capture");
    return this.ui.screenshot(target?.handle);
  }

  /** Asserts on some of what the backend shows. */
  async shows(target: Aimed, expected: Partial<Reading>): Promise<void> {
    await this.ui.settle();
    this.showsNow(target, expected);
  }

  showsNow(target: Aimed, expected: Partial<Reading>): void {
    const reading = this.ui.read(handleOf(target));
    const names = Object.keys(expected) as (keyof Reading)[];
    assert.deepEqual(Object.fromEntries(names.map((name) => [name, reading[name]])), expected);
  }

  /** Asserts on a widget's position and size. */
  async lies(widget: Widget, x: number, y: number, width: number, height: number): Promise<void> {
    assert.deepEqual(await this.boundsOf(widget), { x, y, width, height });
  }

  /** Asserts on the children that the backend really holds, and their order. */
  async holds(container: Widget, children: readonly Widget[]): Promise<void> {
    await this.ui.settle();
    this.holdsNow(container, children);
  }

  holdsNow(container: Widget, children: readonly Widget[]): void {
    const everything = descendants(container.root);
    const name = (widget: Widget | undefined): string => `${widget?.kind ?? "unknown"} ${everything.indexOf(widget!)}`;
    const held = this.probe.children(container.peer!).map((peer) => everything.find((widget) => widget.peer === peer));
    assert.deepEqual(held.map(name), children.map(name));
  }

  /** The events of a widget since the last look, or those of some names. */
  async heard(widget: Widget, ...names: string[]): Promise<Heard[]> {
    await this.ui.settle();
    return this.#heard
      .get(widget)!
      .splice(0)
      .filter(([event]) => names.length === 0 || names.includes(event));
  }

  /** Asserts that a widget has reported exactly these events since the last look. */
  async reported(widget: Widget, ...expected: Heard[]): Promise<void> {
    await this.ui.settle();
    this.reportedNow(widget, ...expected);
  }

  reportedNow(widget: Widget, ...expected: Heard[]): void {
    assert.deepEqual(this.#heard.get(widget)!.splice(0), expected);
  }

  #listen(widget: Widget): void {
    const heard: Heard[] = [];
    this.#heard.set(widget, heard);
    for (const event of [...Object.keys(widget.primitive.events), "shortcut"]) {
      widget.on(event as "shortcut", (payload) => void heard.push(payload === undefined ? [event] : [event, payload]));
    }
  }
}

function handleOf(target: Aimed): Widget["handle"] | PartHandle {
  return "handle" in target ? target.handle : target;
}
