import {
  DynVar,
  MemoryStock,
  button,
  computed,
  entry,
  label,
  onResize,
  openWindow,
  resize,
  stockVar,
} from "@ruiby/dsl";
import { expect, test } from "vitest";
import { clickButton, onEveryBackend } from "../../../../test/support/mounting.js";

const sizeOf = (ui, window = ui.getAllByRole("window")[0]) => {
  const { width, height } = ui.read(window).bounds;
  return `${width}x${height}`;
};

onEveryBackend("A window", (show) => {
  test.each(["maximized", "fullscreen"])("is %s as the user left it, after a restart", async (state) => {
    const stock = new MemoryStock();
    const start = () => show((window) => void window.options({ [state]: stockVar(state, false) }), { stock });
    const first = await start();
    await (state === "maximized" ? first.maximize() : first.fullscreen());
    await first.close();
    const second = await start();
    expect(sizeOf(second)).toBe("1280x900");
    await (state === "maximized" ? second.maximize(false) : second.fullscreen(false));
    expect(sizeOf(second)).toBe("420x320");
    await second.close();
    expect(sizeOf(await start())).toBe("420x320");
  });

  test("has written its state by the time that it reports the size", async () => {
    const maximized = new DynVar(false);
    const seen = [];
    const ui = await show(() => onResize(({ width }) => seen.push([width, maximized.value])), { maximized });
    await ui.maximize();
    await ui.maximize(false);
    maximized.value = true;
    await ui.settle();
    expect(seen).toEqual([
      [420, false],
      [1280, true],
      [420, false],
      [1280, true],
    ]);
  });

  test("goes back when its state is computed, or an observer refuses it", async () => {
    const fullscreen = new DynVar(false);
    const ui = await show(() => fullscreen.observe(() => (fullscreen.value = false)), {
      fullscreen,
      maximized: computed(() => false),
    });
    await ui.maximize();
    await ui.fullscreen();
    expect(sizeOf(ui)).toBe("420x320");
  });

  test("of a fixed size is resized by code alone", async () => {
    const resizable = new DynVar(false);
    const ui = await show(() => button("Grow", () => resize(500, 100)), { resizable });
    await ui.resize(300, 300);
    await ui.maximize();
    expect(sizeOf(ui)).toBe("420x320");
    await clickButton(ui, "Grow");
    expect(sizeOf(ui)).toBe("500x100");
    resizable.value = true;
    await ui.resize(300, 300);
    expect(sizeOf(ui)).toBe("300x300");
    await clickButton(ui, "Grow");
    expect(sizeOf(ui)).toBe("500x100");
  });

  test("fits its widgets on a side of 0, and never gets smaller than they are", async () => {
    let window;
    const ui = await show((handle) => {
      window = handle;
      label("", { width: 200, height: 90 });
    });
    window.resize(300, 0);
    await ui.settle();
    expect(sizeOf(ui)).toBe("300x106");
    window.resize(10, 10);
    await ui.settle();
    expect(sizeOf(ui)).toBe("216x106");
    expect(() => window.resize(-1, 5)).toThrow(/resize\(\): bad width: -1 is out of range/);
    expect(() => window.resize(5)).toThrow(/resize\(\): bad height/);
  });

  test("writes its variables through its handle", async () => {
    const visible = new DynVar(false);
    let other;
    const ui = await show(() => (other = openWindow({ width: 200, height: 100, visible }, () => entry("Hi"))));
    expect(ui.queryByRole("textbox")).toBeNull();
    other.visible = true;
    other.maximized = true;
    await ui.settle();
    expect([visible.value, sizeOf(ui, other), sizeOf(ui)]).toEqual([true, "1280x900", "420x320"]);
    await ui.maximize(false, other);
    expect([other.maximized, sizeOf(ui, other)]).toEqual([false, "200x100"]);
  });

  test("takes drops anywhere in it, and hears of the keyboard", async () => {
    const heard = [];
    const visible = new DynVar(true);
    const options = { visible, onDrop: ({ files }) => heard.push(files), onFocus: (focused) => heard.push(focused) };
    const ui = await show(() => button("Go"), options);
    await ui.drop(ui.getByRole("button"), { files: ["/a b"] });
    for (const isOn of [false, true]) {
      visible.value = isOn;
      await ui.settle();
    }
    expect(heard).toEqual([true, ["/a b"], false, true]);
  });

  test("that is hidden takes no input and no picture, and its app runs on", async () => {
    const [visible, text] = [new DynVar(true), new DynVar("")];
    let field;
    const ui = await show(() => (field = entry(text)), { visible });
    visible.value = false;
    await ui.press("a");
    await expect(ui.click(field)).rejects.toThrow("not visible");
    await expect(ui.screenshot()).rejects.toThrow("hidden");
    await ui.advance(10_000);
    expect([text.value, visible.value, ui.app.isClosed]).toEqual(["", false, false]);
    visible.value = true;
    await ui.press("b");
    expect(text.value).toBe("b");
  });
});
