import type { Cases, Heard } from "../stage.js";

const picked = (year: number, month: number, day: number): Heard => ["change", { year, month, day }];
const value = { year: 2024, month: 1, day: 31 };

export const calendar: Cases = {
  async "shows the day that it is told to, and reports nothing"(t) {
    const month = t.add("calendar", { value });
    await t.shows(month, { value: "2024-01-31" });
    t.set(month, { value: { year: 1, month: 2, day: 3 } });
    await t.shows(month, { value: "0001-02-03" });
    await t.reported(month);
  },

  async "reports a click on a day"(t) {
    const month = t.add("calendar", { value });
    await t.click(t.part(month, "day", 9));
    await t.reported(month, picked(2024, 1, 9));
    await t.shows(t.part(month, "day", 9), { checked: true, text: "9" });
  },

  async "steps by months and years, to a day that exists"(t) {
    const month = t.add("calendar", { value });
    for (const step of [1, 12, -1, -12]) await t.click(t.part(month, "step", step));
    await t.reported(month, picked(2024, 2, 29), picked(2025, 2, 28), picked(2025, 1, 28), picked(2024, 1, 28));
  },

  async "moves by a day or a week with the arrow keys"(t) {
    const month = t.add("calendar", { value });
    await t.focus(month);
    await t.press("ArrowRight", "ArrowUp");
    await t.reported(month, picked(2024, 2, 1), picked(2024, 1, 25));
  },

  async "stops at the year 9999"(t) {
    const month = t.add("calendar", { value: { year: 9999, month: 12, day: 31 } });
    await t.click(t.part(month, "step", 12));
    await t.focus(month);
    await t.press("ArrowRight");
    await t.shows(month, { value: "9999-12-31" });
  },
};
