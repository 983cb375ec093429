import type { Widget } from "../../tree/widget.js";
import type { Cases, Stage } from "../stage.js";

function addPages(t: Stage, book: Widget, ...titles: string[]): Widget[] {
  return titles.map((title) => t.add("label", { text: title }, book, { title }));
}

export const tabs: Cases = {
  async "shows only the page that it is told to"(t) {
    const book = t.fill("tabs", { index: 1 });
    const [one, two] = addPages(t, book, "One", "Two");
    await t.shows(one!, { visible: false });
    await t.shows(two!, { visible: true });
    t.set(book, { index: 0 });
    await t.shows(book, { value: 0 });
    await t.shows(one!, { visible: true });
    await t.reported(book);
  },

  async "reports a click on another tab once"(t) {
    const book = t.fill("tabs");
    const pages = addPages(t, book, "One", "Two", "Three");
    await t.click(t.part(book, "tab", 2));
    await t.click(t.part(book, "tab", 2));
    await t.reported(book, ["change", 2]);
    await t.shows(pages[2]!, { visible: true });
    await t.shows(t.part(book, "tab", 2), { checked: true });
  },

  async "turns its pages with the arrow keys"(t) {
    const book = t.fill("tabs");
    addPages(t, book, "One", "Two");
    await t.focus(book);
    await t.press("ArrowRight");
    await t.reported(book, ["change", 1]);
  },

  async "follows new pages, titles and order"(t) {
    const book = t.fill("tabs", { index: 1 });
    const [one, two, three] = addPages(t, book, "One", "Two", "Three");
    await t.ui.settle();
    one!.destroy();
    book.reorder([three!, two!]);
    three!.place({ title: "a < b & c_d" });
    await t.holds(book, [three!, two!]);
    await t.shows(t.part(book, "tab", 0), { text: "a < b & c_d", checked: false });
    await t.shows(two!, { visible: true });
    await t.reported(book);
  },

  async "reports a click on a close button, without turning the page or taking the focus"(t) {
    const other = t.add("button");
    const book = t.fill("tabs", { closable: [1] });
    addPages(t, book, "One", "Two");
    await t.focus(other);
    await t.shows(t.part(book, "tab", 0, 1), { visible: false });
    await t.click(t.part(book, "tab", 1, 1));
    await t.reported(book, ["close", 1]);
    await t.shows(other, { focused: true });
    await t.shows(t.part(book, "tab", 1), { text: "Two", checked: false });
  },

  async "reports a middle click or Delete only on a tab that can be closed"(t) {
    const book = t.fill("tabs", { closable: [0] });
    addPages(t, book, "One", "Two");
    await t.focus(book);
    for (const closable of [[0], [1]]) {
      t.set(book, { closable });
      for (const index of [0, 1]) await t.click(t.part(book, "tab", index), { button: 2 });
      await t.press("Delete");
    }
    await t.reported(book, ["close", 0], ["close", 0], ["close", 1]);
  },
};
