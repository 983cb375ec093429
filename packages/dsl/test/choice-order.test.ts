import { expect, test } from "vitest";
import { DynVar, combo, plot, properties } from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { mounted, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

const PAIRS = [
  ["Off", 0],
  ["60", 60],
];

onEveryBackend("the order of choices", (show) => {
  test.each([
    ["pairs", PAIRS],
    ["a Map", new Map(PAIRS)],
    ["a variable of pairs", new DynVar(PAIRS)],
  ])("a combo keeps that of %s", async (_, choices) => {
    let rate;
    const ui = await show(() => (rate = combo(choices)));
    expect([ui.read(rate).text, rate.value]).toEqual(["Off", 0]);
    await ui.click(partOf(rate, "option", 1));
    expect([ui.read(rate).text, rate.value]).toEqual(["60", 60]);
  });

  test("properties keeps that of a Map, and edits it", async () => {
    const rates = new DynVar(new Map(PAIRS));
    const ui = await show(() => properties("Rates", rates, { edit: true }));
    await ui.type(ui.getByRole("textbox", { name: "60" }), "0");
    expect([textsOf(ui, "label"), [...rates.value.values()]]).toEqual([
      ["Off", "60"],
      [0, 600],
    ]);
  });

  test("arrays stay values when they have no text, or when one is the combo's value", async () => {
    let combos;
    const ui = await show(() => (combos = [combo([[640, 480]]), combo(PAIRS, PAIRS[1])]));
    expect(combos.map((one) => [ui.read(one).text, one.value])).toEqual([
      ["640,480", [640, 480]],
      ["60,60", PAIRS[1]],
    ]);
  });
});

test("a plot draws pairs and a Map in their order", async () => {
  const curves = [
    ["Total", { data: [1, 3] }],
    ["2024", { data: [2, 1] }],
  ];
  const draw = async (build) =>
    Buffer.from((await (await mounted({ backend: "headless" }, build)).screenshot()).pixels);
  const pairs = await draw(() => plot(300, 200, curves));
  expect(pairs.equals(await draw(() => plot(300, 200, new Map(curves))))).toBe(true);
  expect(pairs.equals(await draw(() => plot(300, 200, Object.fromEntries(curves))))).toBe(false);
});
