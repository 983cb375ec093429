import { onDelete, scrolled } from "@ruiby/dsl";
import { mount, partOf } from "@ruiby/dsl/testing";
import { descendants, messageOf, widgetOf, type Handle, type Look, type Reading, type Widget } from "@ruiby/kernel";
import type { Driver } from "@ruiby/kernel/testing";
import type { Rival } from "../rivals.js";
import { dataOf, newVariables, type Data } from "./data.js";
import { CONTAINERS, CONTROLS } from "./pieces.js";
import type { Gesture, Node, Step } from "./script.js";

/** What a user can tell of a widget. */
interface Seen extends Partial<Omit<Reading, "bounds" | "tooltip">> {
  readonly role: string;
  /** Whether it is in the topmost dialog. */
  readonly isInFront: boolean;
  /** Whether it is a combo whose list is down, or an item of an open menu. */
  readonly isOpen?: boolean;
}

/** All that must be the same on both backends after a step. */
export interface Scene {
  readonly data: Data;
  readonly calls: readonly unknown[];
  readonly widgets: Readonly<Record<string, Seen>>;
  readonly error?: string;
}

const ROWS_THAT_FIT = 4;
const PIECES = { ...CONTROLS, ...CONTAINERS };

/** A random app on one backend. */
export class Player {
  readonly #variables = newVariables();
  readonly #pieceNames = new WeakMap<Handle<never>, string>();
  readonly #handles = new Map<string, Handle>();
  readonly #calls: unknown[] = [];
  #ui!: Driver;
  #lastWindow: Widget | undefined;

  static async open(app: readonly Node[], backend: Rival["name"] | "headless", look: Look): Promise<Player> {
    const player = new Player();
    player.#ui = await mount({ backend, look, width: 1100, height: 800 }, () => {
      onDelete(() => false);
      scrolled(100, 100, () => app.forEach((node) => player.#build(node, "")));
    });
    return player;
  }

  /** A step that the driver refuses, or that makes a handler fail, is part of the scene. */
  async take(step: Step): Promise<Scene> {
    try {
      await this.#perform(step);
      return this.look();
    } catch (error) {
      return { ...this.look(), error: messageOf(error).split("\n")[0] };
    }
  }

  look(): Scene {
    const { roots } = this.#ui.app;
    const front = roots.findLast(({ props }) => "owner" in props && props.owner);
    const widgets: Record<string, Seen> = {};
    this.#handles.clear();
    for (const widget of roots.flatMap((root) => descendants(root))) {
      const role = widget.kind === "calendar" ? "calendar" : widget.primitive.describe(widget.props).role;
      if (role === "generic") continue;
      const stem = `${this.#placeOf(widget)} ${role}`;
      let name = stem;
      for (let count = 2; this.#handles.has(name); count++) name = `${stem}${count}`;
      this.#handles.set(name, widget.handle);
      widgets[name] = { role, isInFront: widget.root === front, ...this.#read(widget) };
    }
    // As text, which is how the other process gets it.
    return JSON.parse(
      JSON.stringify({ data: dataOf(this.#variables), calls: this.#calls.splice(0), widgets }),
    ) as Scene;
  }

  close(): Promise<void> {
    return this.#ui.close();
  }

  #build(node: Node, place: string): void {
    const name = `${place}${node.piece}${node.serial}`;
    const handle = PIECES[node.piece]!({
      ...this.#variables,
      options: {
        ...(node.switched && { [node.switched]: this.#variables.isOn }),
        onFocus: (focused) => this.#calls.push([name, "focus", focused]),
      },
      tell: (...values) => void this.#calls.push([name, ...values]),
      inside: (copy, wrap = (build) => build()) => {
        const inner = copy === undefined ? place : `${place}${JSON.stringify(copy)}/`;
        for (const child of node.inside ?? []) wrap(() => this.#build(child, inner));
      },
    });
    this.#pieceNames.set(handle, name);
  }

  #placeOf({ handle, parent, props }: Widget): string {
    return this.#pieceNames.get(handle) ?? (parent ? this.#placeOf(parent) + (props.id && `#${props.id}`) : "root");
  }

  #read({ handle, kind, isInTray }: Widget): Partial<Seen> {
    const { visible, enabled, focused, text, value, checked, caret } = this.#ui.read(handle);
    if (!visible) return { visible };
    // Whether a view with no control in it takes the focus depends on the version of GTK.
    if (kind === "scroll") return { visible, enabled };
    // GTK gives the focus to the line of a menu that is lit. Headless has no focus while a menu is open.
    if (kind === "menu" || kind === "menuItem")
      return { visible, enabled, text, checked, isOpen: kind === "menuItem" && !isInTray };
    // Nobody sees the number behind a half-typed text, or the index of a notebook with no pages.
    const shown = kind === "spin" ? undefined : kind === "tabs" ? Math.max(0, value as number) : value;
    const rounded = typeof shown === "number" ? Number(shown.toFixed(6)) : shown;
    const isOpen = kind === "combo" ? this.#ui.read(partOf(handle, "option", 0)).visible : undefined;
    // The last row in view may show by one pixel, and GTK 4.14 leaves such a one out. These always fit.
    const whole = kind === "rows" ? text?.split("\n").slice(0, ROWS_THAT_FIT).join("\n") : text;
    return { visible, isOpen, enabled, focused, text: whole, value: rounded, checked, caret };
  }

  async #perform(step: Step): Promise<void> {
    if ("press" in step) {
      // On GTK, a list that drops down under the pointer lights the row that is there.
      if (this.#lastWindow?.destroyed === false) await this.#ui.hover(this.#lastWindow.handle, [1, 1]);
      return this.#ui.press(step.press);
    }
    if ("write" in step) {
      for (const [name, value] of Object.entries(step.write))
        this.#variables[name as keyof Data].value = value as never;
      return this.#ui.settle();
    }
    const handle = this.#handles.get(step.on);
    // In a script that has been made smaller, it may be gone.
    if (!handle) return;
    this.#lastWindow = widgetOf(handle).root;
    await this.#gesture(handle, step);
  }

  async #gesture(handle: Handle, gesture: Gesture): Promise<void> {
    const ui = this.#ui;
    if ("close" in gesture) return ui.requestClose(handle);
    if ("drop" in gesture) {
      // Which of several unfocused texts has kept its selection differs unseen, and an edit would report that.
      if (widgetOf(handle).kind === "entry") await ui.type(handle, "");
      return ui.drop(handle, gesture.drop);
    }
    if ("maximize" in gesture) return ui.maximize(gesture.maximize, handle);
    if ("wheel" in gesture) return ui.scroll(handle, gesture.wheel);
    if ("type" in gesture) return ui.type(handle, gesture.type);
    if ("click" in gesture) {
      const { part } = gesture;
      return ui.click(part ? partOf(handle, part.name, part.index, part.column) : handle, gesture.click);
    }
    await ui.scroll(handle, 0);
    await ui.type(handle, "");
    if (handle.destroyed || ui.read(handle).focused) await ui.press(gesture.key);
  }
}
