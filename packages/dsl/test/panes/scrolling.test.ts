import * as r from "@ruiby/dsl";
import { expect, test } from "vitest";
import { onEveryBackend } from "../../../../test/support/mounting.js";

const line = (name) => r.buttoni(name, { id: `line-${name}`, height: 40 });
const numbers = (from, to) => Array.from({ length: to - from }, (_, at) => from + at);

/** How far a line is from the top of a view, and from its bottom. */
async function gaps(ui, view, name) {
  await ui.settle();
  const [outer, inner] = [view, ui.getById(`line-${name}`)].map((handle) => ui.read(handle).bounds);
  return { top: inner.y - outer.y, bottom: outer.y + outer.height - inner.y - inner.height };
}

onEveryBackend("scrolled", (show) => {
  test("scrolls to what was made in the same tick, also once its page shows", async () => {
    const page = new r.DynVar(0);
    let view;
    const ui = await show(() =>
      r.notebook({ page }, () => {
        r.page("First");
        r.page("Second", () => (view = r.scrolled(100, 100, () => numbers(0, 30).forEach(line))));
        view.scrollTo(view.children[20]);
      }),
    );
    page.value = 1;
    expect(await gaps(ui, view, 20)).toMatchObject({ bottom: 0 });
    r.appendTo(view, () => view.scrollTo(r.each(numbers(30, 50), String, line)));
    expect(await gaps(ui, view, 30)).toMatchObject({ bottom: 0 });
    page.value = 0;
    await ui.settle();
    view.scrollTo("end");
    r.appendTo(view, () => line(50));
    await ui.settle();
    page.value = 1;
    expect(await gaps(ui, view, 50)).toMatchObject({ bottom: 0 });
  });

  test("scrolls sideways, and through a view inside it", async () => {
    let outer, inner;
    const ui = await show(() => {
      outer = r.scrolled(100, 100, () => {
        r.labeli("", { height: 600 });
        inner = r.scrolled(100, 100, () => r.flow(() => numbers(0, 30).forEach(line)));
      });
      outer.scrollTo(inner.children[0].children[20]);
    });
    const [view, target] = [outer, ui.getById("line-20")].map((handle) => ui.read(handle).bounds);
    expect([target.x + target.width, target.y + target.height]).toEqual([view.x + view.width, view.y + view.height]);
    expect(() => inner.scrollTo(outer)).toThrow(
      "scrolled(): cannot scroll to this scrolled(): it is not inside the view.",
    );
    expect(() => inner.scrollTo("bottom")).toThrow('takes "start", "end" or a widget inside the view, not "bottom"');
  });

  test("follows a list that loses its oldest lines, and keeps to its lines once it has let go", async () => {
    const [lines, follow] = [new r.DynVar(numbers(0, 30)), new r.DynVar(true)];
    let view;
    const ui = await show(() => (view = r.scrolled(100, 100, { follow }, () => r.each(lines, String, line))));
    const shows = (from, to, name) => {
      lines.value = numbers(from, to);
      return gaps(ui, view, name);
    };
    expect(await gaps(ui, view, 29)).toMatchObject({ bottom: 0 });
    expect(await shows(2, 32, 31)).toMatchObject({ bottom: 0 });
    view.scrollTo(ui.getById("line-20"));
    expect(await shows(2, 33, 20)).toMatchObject({ top: 0 });
    expect(await shows(15, 34, 20)).toMatchObject({ top: 0 });
    expect(await shows(15, 40, 20)).toMatchObject({ top: 0 });
    await shows(0, 2, 1);
    expect(await shows(0, 30, 29)).toMatchObject({ bottom: 0 });
    follow.value = false;
    expect(await shows(0, 40, 29)).toMatchObject({ bottom: 0 });
    follow.value = true;
    expect(await gaps(ui, view, 39)).toMatchObject({ bottom: 0 });
    await ui.resize(420, 200);
    expect(await gaps(ui, view, 39)).toMatchObject({ bottom: 0 });
  });
});

onEveryBackend("rows", (show) => {
  test("scroll to an end or to a row, and keep their selection", async () => {
    let rows;
    const ui = await show(() => (rows = r.list("", { data: numbers(0, 300), selection: [150] })));
    const inView = async () => (await ui.settle(), ui.read(rows).text.split("\n"));
    rows.scrollTo("end");
    rows.addRow(300);
    expect(await inView()).toContain("300");
    rows.reveal(150);
    expect(await inView()).toContain("150");
    rows.scrollTo("start");
    expect([(await inView())[0], rows.selection]).toEqual(["0", [150]]);
    expect(() => rows.reveal(999)).toThrow("cannot reveal 999: it is not among the rows that show");
  });
});
