import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  alignIn,
  boxLayout,
  distribute,
  panedLayout,
  shortenText,
  tableLayout,
  wrapLayout,
} from "@ruiby/kernel/layout";

function check(property) {
  void fc.assert(property, { seed: 4, numRuns: 300 });
}

const upTo = (max) => fc.integer({ min: 0, max });
const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

function rigid([minimum, natural = minimum], height = 10, placement = {}, baseline?) {
  const measure = (axis) =>
    axis === "horizontal" ? { minimum, natural } : { minimum: height, natural: height, baseline };
  return { measure, placement: { expand: false, ...placement } };
}

/** Wraps like text: it always covers the same area. */
function text(length, placement = {}) {
  const lines = (width) => (width < 0 ? 1 : Math.ceil(length / Math.max(10, width)));
  const exactly = (size) => ({ minimum: size, natural: size });
  const measure = (axis, across) => {
    if (axis === "vertical") return exactly(10 * lines(across));
    if (across < 0) return { minimum: 10, natural: length };
    return exactly(Math.max(10, Math.ceil(length / Math.max(1, Math.floor(across / 10)))));
  };
  return { measure, trades: true, placement: { expand: false, ...placement } };
}

const extents = fc.tuple(upTo(80), upTo(80)).map(([minimum, gap]) => ({ minimum, natural: minimum + gap }));
const children = fc.oneof(
  fc
    .tuple(extents, upTo(40), fc.boolean())
    .map(([{ minimum, natural }, height, expand]) => rigid([minimum, natural], height, { expand })),
  fc.tuple(upTo(300), fc.boolean()).map(([length, expand]) => text(length + 10, { expand })),
);
const several = fc.array(children, { maxLength: 7 });
const axes = fc.constantFrom("horizontal", "vertical");
const cells = fc.array(fc.tuple(children, upTo(2), upTo(2), fc.boolean()), { maxLength: 9 }).map((list) =>
  list.map(([child, hspan, vspan, vexpand], index) => {
    // Blocks of three by three, so that cells never overlap and some tracks stay empty.
    const cell = {
      column: (index % 3) * 3,
      row: Math.floor(index / 3) * 3,
      hspan: hspan + 1,
      vspan: vspan + 1,
      vexpand,
    };
    return { ...child, placement: { ...child.placement, cell } };
  }),
);

describe.each([
  ["a box", boxLayout, several, fc.record({ axis: axes, spacing: upTo(9), homogeneous: fc.boolean() })],
  ["a table", tableLayout, cells, fc.record({ spacing: upTo(9), homogeneous: fc.boolean() })],
  ["a wrap", wrapLayout, several, fc.record({ spacing: upTo(9) })],
  [
    "a paned",
    panedLayout,
    fc.array(children, { maxLength: 2 }),
    fc.record({ axis: axes, fraction: upTo(100).map((n) => n / 100) }),
  ],
])("%s", (_, layout, someChildren, someRules) => {
  test("given its minimum or more, keeps its children inside it, apart, on whole pixels and at least at their minimum", () => {
    check(
      fc.property(someChildren, someRules, upTo(300), upTo(100), (items, rules, wider, taller) => {
        const { minimum, natural } = layout.measure(items, rules, "horizontal", -1);
        const width = minimum + wider;
        const height = layout.measure(items, rules, "vertical", width).minimum + taller;
        const rects = layout.allocate(items, rules, { width, height });
        expect(natural).toBeGreaterThanOrEqual(minimum);
        expect(rects).toHaveLength(items.length);
        rects.forEach((rect, index) => {
          expect(Object.values(rect).every((value) => Number.isInteger(value) && value >= 0)).toBe(true);
          expect(rect.x + rect.width).toBeLessThanOrEqual(width);
          expect(rect.y + rect.height).toBeLessThanOrEqual(height);
          expect(rect.width).toBeGreaterThanOrEqual(items[index].measure("horizontal", -1).minimum);
          expect(rect.height).toBeGreaterThanOrEqual(items[index].measure("vertical", rect.width).minimum);
          const before = (a, b) => a.x + a.width <= b.x || a.y + a.height <= b.y;
          expect(rects.slice(index + 1).every((other) => before(rect, other) || before(other, rect))).toBe(true);
        });
      }),
    );
  });

  test("given too little room, still gives no negative size", () => {
    check(
      fc.property(someChildren, someRules, upTo(20), upTo(20), (items, rules, width, height) => {
        const sides = layout.allocate(items, rules, { width, height }).flatMap((rect) => [rect.width, rect.height]);
        expect(sides.every((side) => side >= 0)).toBe(true);
      }),
    );
  });
});

describe("distribute", () => {
  test("hands out all the room, and none beyond a natural size until every one is met", () => {
    check(
      fc.property(fc.array(extents, { minLength: 1 }), upTo(900), (list, spare) => {
        const length = sum(list.map(({ minimum }) => minimum)) + spare;
        const lengths = distribute(list, length, (index) => index === 0);
        const short = lengths.some((given, index) => given < list[index].natural);
        expect(sum(lengths)).toBe(length);
        expect(lengths.every((given, index) => given <= list[index].natural || (index === 0 && !short))).toBe(true);
      }),
    );
  });

  test("lets what one does not want pass to the others", () => {
    const wants = [100, 10, 100].map((natural) => ({ minimum: 0, natural }));
    expect(distribute(wants, 91, () => true)).toEqual([41, 10, 40]);
  });
});

const row = { axis: "horizontal", spacing: 0, homogeneous: false };
const widths = (layout, items, rules, width) =>
  layout.allocate(items, rules, { width, height: 10 }).map((rect) => rect.width);
const at = (column, hspan = 1, expand = false) => ({
  expand,
  cell: { column, row: 0, hspan, vspan: 1, vexpand: false },
});

test("a box shares spare room among the children that expand, or equally when it is homogeneous", () => {
  const items = [rigid([10], 10, { expand: true }), rigid([20]), rigid([30], 10, { expand: true })];
  expect(widths(boxLayout, items, row, 101)).toEqual([31, 20, 50]);
  expect(widths(boxLayout, items, { ...row, homogeneous: true }, 101)).toEqual([34, 34, 33]);
});

test("a row is as tall as its wrapping text needs at the width that is left for it", () => {
  expect(boxLayout.measure([rigid([50]), text(200)], row, "vertical", 100).minimum).toBe(40);
});

test("a row leaves room to line up baselines", () => {
  const items = [rigid([10], 34, {}, 22), rigid([10], 32, {}, 13)];
  expect(boxLayout.measure(items, row, "vertical", 100)).toEqual({ minimum: 41, natural: 41, baseline: 22 });
});

test("in a table, an empty column takes no spacing, and a wide cell widens the columns that expand", () => {
  const rules = { spacing: 5, homogeneous: false };
  expect(tableLayout.measure([rigid([10], 10, at(0)), rigid([10], 10, at(7))], rules, "horizontal", -1).minimum).toBe(
    25,
  );
  const items = [rigid([10], 10, at(0, 1, true)), rigid([10], 10, at(1)), rigid([105], 10, at(0, 2))];
  expect(widths(tableLayout, items, rules, 105)).toEqual([90, 10, 105]);
});

test("a wrap starts a new line when one is full", () => {
  const rects = wrapLayout.allocate(
    [rigid([40]), rigid([40], 20), rigid([40])],
    { spacing: 5 },
    { width: 85, height: 99 },
  );
  expect(rects.map(({ x, y, height }) => [x, y, height])).toEqual([
    [0, 0, 20],
    [45, 0, 20],
    [0, 25, 10],
  ]);
});

test("a paned keeps its fraction as far as the minimums allow", () => {
  const split = (fraction) => widths(panedLayout, [rigid([10]), rigid([30])], { axis: "horizontal", fraction }, 101);
  expect([split(0), split(0.25), split(1)]).toEqual([
    [10, 90],
    [25, 75],
    [70, 30],
  ]);
});

test("an aligned item gets its natural width for the height that it fills, or else its height for that width", () => {
  expect(alignIn(text(200), { x: 5, y: 5, width: 100, height: 45 }, "end", "fill")).toEqual({
    x: 55,
    y: 5,
    width: 50,
    height: 45,
  });
  expect(alignIn(text(200), { x: 0, y: 0, width: 100, height: 100 }, "end", "center")).toEqual({
    x: 0,
    y: 40,
    width: 100,
    height: 20,
  });
});

test("shortenText cuts only what is absurdly long, and never inside a character", () => {
  const longest = "😀".repeat(1000);
  expect(shortenText(longest)).toBe(longest);
  expect(shortenText(`${longest}😀\nnext`)).toBe(`${longest}…\nnext`);
  expect(shortenText("a\n".repeat(9999))).toBe(`${"a\n".repeat(499)}…`);
  expect(shortenText("a".repeat(99_999), true)).toBe(`${"a".repeat(10_000)}…`);
});
