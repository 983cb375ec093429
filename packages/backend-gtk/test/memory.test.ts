import { setTimeout as sleep } from "node:timers/promises";
import {
  addShortcut,
  addWidget,
  addWindow,
  buildInside,
  descendants,
  parseChord,
  primitives,
  PLACEHOLDER_IMAGE,
  type Widget,
} from "@ruiby/kernel";
import { mountBare } from "@ruiby/kernel/testing";
import { describe, expect, onTestFinished, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { createBackend } from "../src/index.js";
import type { GtkPeer } from "../src/peer.js";

const add = (kind: string, props = {}, build?: () => unknown) => {
  const widget = addWidget(primitives[kind], { props });
  if (build) buildInside(widget, build);
  return widget;
};

function oneOfEach() {
  const model = { count: 30, text: String, depth: () => 0, fold: () => "open" };
  const item = () => add("menuItem", { text: "Item", look: "check" });
  add("menuBar", {}, () => add("menu", { text: "Menu" }, () => add("menu", { text: "Inner" }, item)));
  add("wrap", {}, () => {
    for (const kind of ["entry", "spin", "slider", "progress", "calendar", "drawing", "separator", "video"]) add(kind);
    for (const look of ["check", "radio", "button"]) add("toggle", { look });
    for (const look of ["list", "tree"]) add("rows", { look, model, columns: ["A", "B"] });
    const kinds = ["check", "progress", "choice", "button"];
    const columnStyles = kinds.map((kind) => ({ kind, width: 30, align: "left", hasIcons: true }));
    const cell = () => ({ icon: PLACEHOLDER_IMAGE, checked: true, isActive: true });
    add("rows", { look: "grid", model: { ...model, cell }, columns: kinds, columnStyles }, () =>
      add("cellEditor", {}, () => [add("label"), add("combo")].length),
    );
    for (const language of [null, "js"]) add("textView", { language, value: "text" });
    for (const kind of ["frame", "scroll", "paned", "tabs", "expander", "pressable", "table"])
      add(kind, {}, () => add("label"));
    add("combo", { choices: ["One", "Two"], index: 0 });
    add("image", { source: PLACEHOLDER_IMAGE });
    const button = add("button", { icon: PLACEHOLDER_IMAGE, bg: "red", name: "Named" }, () => add("popup", {}, item));
    addShortcut(button, parseChord("F5"), () => button);
  });
}

/** Watches the peers and the GTK widgets inside `root`. A widget's wrapper lives for as long as GTK holds the widget. */
const watch = (root: Widget) =>
  descendants(root).flatMap(({ kind, peer }) => [
    { name: `${kind} peer`, ref: new WeakRef(peer!) },
    { name: `${kind} widget`, ref: new WeakRef((peer as GtkPeer).native) },
  ]);

describe.runIf(hasGtk)("under forced collections", () => {
  test.each(["cleared", "in a window that closed"])("widgets that were %s are freed", async (how) => {
    const ui = await mountBare({ backend: createBackend }, () => {});
    onTestFinished(() => ui.close());
    const watched: ReturnType<typeof watch> = [];
    async function buildAndDrop() {
      const root = how === "cleared" ? buildInside(ui.app.mainWindow!.body, () => add("box")) : addWindow(ui.app);
      buildInside(root.body, oneOfEach);
      await ui.settle();
      watched.push(...watch(root));
      gc!();
      await ui.screenshot();
      root.destroy();
      await ui.settle();
    }
    for (let round = 0; round < 3; round++) await buildAndDrop();
    // The kernel remembers the widget that changed last.
    ui.app.mainWindow!.set("tooltip", "Done");
    await ui.waitFor(async () => {
      await sleep(0);
      gc!();
      expect(watched.filter(({ ref }) => ref.deref()).map(({ name }) => name)).toEqual([]);
    }, 10_000);
  });

  test("a combo whose list was open while its choices changed is freed without a complaint", async () => {
    const ui = await mountBare({ backend: createBackend }, () => {});
    onTestFinished(() => ui.close());
    const watched: ReturnType<typeof watch> = [];
    async function openAndDrop() {
      const combo = buildInside(ui.app.mainWindow!.body, () => add("combo", { choices: ["a", "b", "c"], index: 0 }));
      await ui.click(combo.handle);
      combo.set("choices", ["c"]);
      await ui.press("Enter");
      watched.push(...watch(combo));
      combo.destroy();
    }
    for (let round = 0; round < 4; round++) await openAndDrop();
    ui.app.mainWindow!.set("tooltip", "Done");
    await ui.waitFor(async () => {
      await sleep(0);
      gc!();
      // The window may still point at the last one.
      expect(watched.slice(0, -2).filter(({ ref }) => ref.deref())).toEqual([]);
    }, 10_000);
  });
});
