import { readFileSync } from "node:fs";
import { DynVar, computed } from "@ruiby/dsl";
import { expect, test, vi } from "vitest";
import { clickButton, onEveryBackend, textsOf } from "../../../test/support/mounting.js";
import { rating } from "../src/plugins/rating.js";

const starsOf = (ui) => textsOf(ui, "button").join("");

test("the guide shows this very file", () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
  expect(read("../../../docs/plugins.md")).toContain(read("../src/plugins/rating.ts"));
});

onEveryBackend("the guide's rating", (show) => {
  test("has a value, and calls its callback for the user's changes alone", async () => {
    const [stars, onChange] = [new DynVar(2), vi.fn()];
    let handle;
    const ui = await show(() => (handle = rating(stars, onChange)));
    await clickButton(ui, "4 of 5");
    expect([starsOf(ui), handle.value, stars.value]).toEqual(["★★★★☆", 4, 4]);
    handle.value = 1;
    expect([starsOf(ui), stars.value, onChange.mock.calls]).toEqual(["★☆☆☆☆", 1, [[4]]]);
  });

  test("goes back to a computed after a click", async () => {
    const onChange = vi.fn();
    const ui = await show(() =>
      rating(
        computed(() => 3),
        { tooltip: "Average" },
        onChange,
      ),
    );
    await clickButton(ui, "5 of 5");
    expect([starsOf(ui), onChange.mock.calls]).toEqual(["★★★☆☆", [[5]]]);
  });

  test("is the word that an option's error names", async () => {
    await expect(show(() => rating(1, { tooltp: "x" }))).rejects.toThrow('rating(): unknown option "tooltp"');
  });
});
