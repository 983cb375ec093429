import { expect, test } from "vitest";
import {
  DynVar,
  background,
  backgroundi,
  button,
  buttoni,
  cell,
  cellPass,
  center,
  each,
  flow,
  flowi,
  frame,
  framei,
  label,
  labeli,
  left,
  regular,
  right,
  row,
  scrolled,
  sentence,
  sentenci,
  separator,
  slot,
  sloti,
  space,
  spacei,
  spacing,
  stack,
  stacki,
  table,
  when,
} from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

const boundsOf = (ui, text) => ui.read(ui.getByText(text)).bounds;
const BARE = { width: 400, height: 300, padding: 0 };

onEveryBackend("boxes", (show) => {
  test.each([
    ["stack", stack, stacki],
    ["flow", flow, flowi],
    ["sentence", sentence, sentenci],
    ["frame", frame, framei],
    ["background", (build) => background("red", build), (build) => backgroundi("blue", build)],
  ])("%s takes the spare room, and its twin in i does not", async (_name, greedy, modest) => {
    let boxes;
    const ui = await show(() => (boxes = [greedy(() => label("a")), modest(() => label("b"))]), BARE);
    const [large, small] = boxes.map((box) => ui.read(box).bounds);
    expect(small.height).toBeLessThan(40);
    expect([large.height + 6 + small.height, small.y + small.height, large.width]).toEqual([300, 300, 400]);
  });

  test("slot, sloti, space, spacei and spacing share out a flow", async () => {
    const ui = await show(() => {
      flowi(() => [spacing(10), slot(buttoni("a")), sloti(button("b", { width: 60 }))]);
      flowi(() => [
        spacing(0),
        buttoni("c", { width: 50 }),
        spacei(30),
        buttoni("d"),
        space(),
        buttoni("e", { width: 50 }),
      ]);
      flowi(() => [regular(), spacing(0), buttoni("f"), buttoni("a much longer text")]);
    }, BARE);
    expect([
      boundsOf(ui, "a").width,
      boundsOf(ui, "b").x,
      boundsOf(ui, "d").x,
      boundsOf(ui, "e").x,
      boundsOf(ui, "f").width,
    ]).toEqual([330, 340, 80, 350, 200]);
  });

  test("left, center and right place their contents, and margins inset", async () => {
    const ui = await show(() => {
      left(() => label("l", { width: 100 }));
      center(() => label("c", { width: 100 }));
      right(() => label("r", { width: 100 }));
      labeli("m", { margins: { left: 30, right: 20 } });
    }, BARE);
    expect(["l", "c", "r", "m"].map((text) => boundsOf(ui, text).x)).toEqual([0, 150, 300, 30]);
    expect(boundsOf(ui, "m").width).toBe(350);
  });

  test("a separator runs across its box", async () => {
    const ui = await show(() => [separator(), flow(() => separator())], BARE);
    expect(ui.getAllByRole("separator").map((line) => ui.read(line).bounds)).toMatchObject([
      { width: 400, height: 1 },
      { width: 1, height: 293 },
    ]);
  });

  test("a sentence wraps when the window narrows", async () => {
    const ui = await show(() => sentence(() => ["a", "b", "c"].forEach((text) => button(text, { width: 100 }))), BARE);
    expect(boundsOf(ui, "c")).toMatchObject({ x: 212, y: 0 });
    await ui.resize(250, 300);
    expect(boundsOf(ui, "c")).toMatchObject({ x: 0, y: 40 });
  });

  test("scrolled scrolls, and a click reaches what was out of view", async () => {
    const clicked = [];
    const ui = await show(
      () => scrolled(100, 100, () => Array.from({ length: 30 }, (_, at) => buttoni(`b${at}`, () => clicked.push(at)))),
      BARE,
    );
    await ui.scroll(ui.getByRole("region"), 2);
    expect(boundsOf(ui, "b0").y).toBeLessThan(0);
    await ui.click(ui.getByText("b29"));
    expect(clicked).toEqual([29]);
  });

  test("background paints its colour, and follows a variable", async () => {
    const color = new DynVar("red");
    const ui = await show(() => background(color));
    const corner = async () => [...(await ui.screenshot()).pixels.subarray(0, 4)];
    expect(await corner()).toEqual([255, 0, 0, 255]);
    color.value = "#0000ff";
    expect(await corner()).toEqual([0, 0, 255, 255]);
  });
});

onEveryBackend("a table", (show) => {
  /** A widget's column and row, and its spans, in a regular table of cells of 100 by 100. */
  const cellOf = (ui, text) => Object.values(boundsOf(ui, text)).map((pixels) => pixels / 100);
  const squares = (build) => table({ spacing: 0 }, () => [regular(), build()]);

  test("places cells around spans and gaps", async () => {
    const ui = await show(
      () =>
        squares(() => {
          row(() => [cell(button("tall"), { vspan: 2 }), cell(button("wide"), { hspan: 3 })]);
          row(() => [button("beside"), cellPass(), button("last")]);
          row(() => [
            cellPass(2),
            cell(label("small", { width: 50, height: 50 }), { align: "right", valign: "bottom" }),
          ]);
        }),
      BARE,
    );
    expect(["tall", "wide", "beside", "last", "small"].map((text) => cellOf(ui, text))).toEqual([
      [0, 0, 1, 2],
      [1, 0, 3, 1],
      [1, 1, 1, 1],
      [3, 1, 1, 1],
      [2.5, 2.5, 0.5, 0.5],
    ]);
  });

  test("follows each and when", async () => {
    const [names, showsExtra] = [new DynVar(["a", "b"]), new DynVar(false)];
    const ui = await show(
      () => squares(() => each(names, String, (name) => row(() => [when(showsExtra, () => cellPass(3)), label(name)]))),
      BARE,
    );
    names.value = ["c", "b", "a"];
    showsExtra.value = true;
    await ui.settle();
    expect(["c", "a"].map((text) => boundsOf(ui, text).y)).toEqual([0, 200]);
  });

  test("gives spare width to expanding columns, and spare height to expanding rows", async () => {
    const ui = await show(
      () =>
        table({ spacing: 0 }, () => {
          row(() => [labeli("fixed", { width: 80, height: 40 }), label("wide")]);
          row({ expand: true }, () => labeli("high"));
        }),
      BARE,
    );
    expect([boundsOf(ui, "wide").width, boundsOf(ui, "high").height]).toEqual([320, 260]);
  });
});
