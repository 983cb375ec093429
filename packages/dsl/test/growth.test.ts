// What lets a later release add properties, words and primitives without breaking backends and plugins.
import { beforeEach, describe, expect, test, vi } from "vitest";
import { createBackend as headless } from "@ruiby/backend-headless";
import {
  DynVar,
  button,
  checkButton,
  definePlugin,
  defineWord,
  label,
  popup,
  ppItem,
  remove,
  scopeSignal,
  stack,
} from "@ruiby/dsl";
import { addWidget, buildInside, parseColor, primitives, prop } from "@ruiby/kernel";
import { runConformance } from "@ruiby/kernel/conformance";
import { clickButton, mounted, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

beforeEach(() => {
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  return () => warn.mockRestore();
});

describe("a backend from before a property", () => {
  async function older(options) {
    const { peers, common, ...backend } = await headless(options);
    const label = (context) => {
      const peer = peers.label(context);
      delete peer.set.wrap;
      return peer;
    };
    return { ...backend, name: "older", peers: { ...peers, label }, common: { ...common, bg: undefined } };
  }

  test("is silent while the app does not use it, and then warns once", async () => {
    const wrap = new DynVar(false);
    const ui = await mounted({ backend: older }, () => [label("a", { wrap }), label("b", { wrap })]);
    expect(ui.warnings).toEqual([]);
    wrap.value = true;
    ui.getByText("a").options({ bg: "red" });
    await ui.settle();
    expect(ui.warnings.toSorted()).toEqual([
      'The "older" backend has no "bg", so it has no effect.',
      'The "older" backend has no "wrap" in its label, so it has no effect.',
    ]);
  });

  test("has the cases that use it counted as unsupported, and passes the others", async () => {
    const { failed, passed, results } = await runConformance(older, { widgets: ["label"] });
    const reasons = new Set(results.flatMap(({ reason }) => reason ?? []));
    expect([failed, passed > 0, [...reasons]]).toEqual([0, true, ['it has no "wrap" in its label']]);
  });
});

test("a plugin's word keeps its name in the registry when a built-in has it too", async () => {
  const own = defineWord("calendar", () => label("Mine"));
  const ui = await mounted({ plugins: [definePlugin({ name: "dates", words: [own] })] }, () => {});
  expect(ui.app.plugins.word("calendar")).toBe(own);
});

const lamp = {
  kind: "lamp",
  props: { lit: prop.flag() },
  events: { change: { sets: "lit" } },
  describe: ({ lit }) => ({ role: "switch", checked: lit }),
};

const drawnLamp = ({ widget, emit }) => {
  const paint = (painter) => {
    painter.beginPath();
    painter.arc(10, 10, 10, 0, 2 * Math.PI);
    painter.fill(parseColor(widget.props.lit ? "red" : "blue"));
  };
  const drawing = addWidget(primitives.drawing, { props: { paint, focusable: true }, options: { height: 20 } });
  const repaint = () => drawing.set("revision", drawing.props.revision + 1);
  drawing.on("press", () => [emit("change", !widget.props.lit), repaint()]);
  return { set: { lit: repaint } };
};

const withFallback = (primitive, fallback) => ({
  plugins: [definePlugin({ name: "own", primitives: [{ primitive, peers: {}, fallback }] })],
});

onEveryBackend("a fallback", (show) => {
  function addLamp(lit, options?, primitive = lamp) {
    const widget = addWidget(primitive, { props: { lit }, options });
    widget.on("change", (on) => (lit.value = on));
    return widget.handle;
  }

  test("on the drawing follows its property, reports events, and takes the common options", async () => {
    const [lit, enabled] = [new DynVar(false), new DynVar(true)];
    const ui = await show(() => addLamp(lit, { enabled, margins: 2 }), withFallback(lamp, drawnLamp));
    const shown = ui.getByRole("switch");
    const colour = async () => {
      const { pixels, width } = await ui.screenshot(shown);
      return [...pixels.subarray((10 * width + 10) * 4).subarray(0, 3)];
    };
    await ui.click(shown);
    expect([lit.value, await colour()]).toEqual([true, [255, 0, 0]]);
    expect(ui.read(shown)).toMatchObject({ checked: true, focused: true, bounds: { x: 10, y: 10 } });
    lit.value = false;
    expect(await colour()).toEqual([0, 0, 255]);
    enabled.value = false;
    await ui.click(shown);
    expect([lit.value, shown.children, ui.queryAllByRole("img")]).toEqual([false, [], []]);
  });

  test("can have a context menu, and goes with its widget", async () => {
    const [picked, ended] = [vi.fn(), vi.fn()];
    const fallback = (context) => (scopeSignal().addEventListener("abort", ended), drawnLamp(context));
    const ui = await show(
      () => [popup(addLamp(new DynVar(false)), () => ppItem("Pick", picked)), label("Stays")],
      withFallback(lamp, fallback),
    );
    await ui.click(ui.getByRole("menuitem", { hidden: true }));
    remove(ui.getByRole("switch"));
    await ui.settle();
    expect([picked, ended].map(({ mock }) => mock.calls.length)).toEqual([1, 1]);
    expect(ui.read(ui.getByText("Stays")).bounds.y).toBe(8);
  });

  test("of a container holds the app's children in its body", async () => {
    const card = { ...primitives.frame, kind: "card", capacity: Infinity };
    const fallback = () => {
      const title = label("", { height: 30 });
      return { set: { title: (text) => (title.text = text) }, body: stack({ margins: { left: 40 } }) };
    };
    const build = () =>
      buildInside(addWidget(card, { props: { title: "Card" } }), () => {
        const gone = label("Gone");
        button("Drop", () => remove(gone));
      });
    const ui = await show(build, withFallback(card, fallback));
    await clickButton(ui, "Drop");
    expect([ui.queryAllByRole("label"), ui.read(ui.getByRole("button")).bounds.x]).toEqual([[], 48]);
  });

  test("of a kind that is also a built-in's name shows the plugin's widget, and the built-in still works", async () => {
    const [namesake, lit] = [{ ...lamp, kind: "toggle" }, new DynVar(false)];
    const ui = await show(
      () => [addLamp(lit, {}, namesake), checkButton("Built in")],
      withFallback(namesake, drawnLamp),
    );
    await ui.click(ui.getByRole("switch"));
    expect([lit.value, textsOf(ui, "checkbox"), ui.warnings]).toEqual([true, ["Built in"], []]);
  });
});
