import {
  DesktopToken,
  DynVar,
  alert,
  button,
  clearAppendTo,
  computed,
  definePlugin,
  each,
  entry,
  label,
  menu,
  menuButton,
  menuCheckbutton,
  menuSeparator,
  onDelete,
  openWindow,
  ruibyExit,
  tray,
  when,
} from "@ruiby/dsl";
import { describe, expect, test, vi } from "vitest";
import { clickButton, mounted, onEveryBackend, textsOf } from "../../../../test/support/mounting.js";

const item = (ui, name, role = "menuitem") => ui.getByRole(role, { name });

onEveryBackend("A tray icon", (show) => {
  test("has items that follow DynVars, and that a test finds and clicks", async () => {
    const [count, isOn, rooms] = [new DynVar(0), new DynVar(false), new DynVar(["a", "b"])];
    const chosen = [];
    const ui = await show(() => {
      tray("bell", { tooltip: count.map((n) => `${n} new`) }, () => {
        menuButton(
          count.map((n) => `Add to ${n}`),
          () => count.value++,
        );
        menuCheckbutton("Mute", isOn);
        menuSeparator();
        menu("Rooms", { enabled: isOn }, () =>
          each(rooms, String, (room) => menuButton(room, () => chosen.push(room))),
        );
      });
    });
    await ui.click(item(ui, "Add to 0"));
    await ui.click(item(ui, "a"));
    expect([ui.read(ui.getByRole("tray")).tooltip, chosen, ui.read(item(ui, "a")).enabled]).toEqual([
      "1 new",
      [],
      false,
    ]);
    await ui.click(item(ui, "Mute", "menuitemcheckbox"));
    rooms.value = ["c", "a"];
    await ui.click(item(ui, "c"));
    expect([chosen, textsOf(ui, "menuitem")]).toEqual([["c"], ["Add to 1", "Rooms", "c", "a"]]);
    expect(ui.warnings).toEqual([]);
  });

  test("keeps the app while the window is closed to it, and brings the window back as it was", async () => {
    const [visible, text] = [new DynVar(true), new DynVar("")];
    const asked = vi.fn();
    let second;
    const ui = await show(
      () => {
        entry("First");
        second = entry(text);
        onDelete(asked);
        tray("bell", { hideOnClose: true }, () => menuButton("Quit", () => ruibyExit(3)));
      },
      { visible },
    );
    await ui.type(second, "a");
    await ui.requestClose();
    await ui.advance(60_000);
    expect([visible.value, ui.read(second).visible, asked.mock.calls]).toEqual([false, false, []]);
    await ui.click(ui.getByRole("tray"));
    await ui.press("b");
    expect([visible.value, text.value]).toEqual([true, "ab"]);
    await ui.requestClose();
    await ui.click(item(ui, "Quit"));
    expect(ui.exitCode).toBe(3);
  });

  test("brings a window that shows already to the front", async () => {
    const heard = [];
    let other;
    const ui = await show(() => {
      entry("", { onFocus: (focused) => heard.push(focused) });
      tray("bell");
      openWindow(() => (other = entry("")));
    });
    await ui.type(other, "a");
    await ui.click(ui.getByRole("tray"));
    await ui.type(other, "b");
    expect([heard, other.value]).toEqual([[true, false], "ab"]);
  });

  test("opens a dialog while the window is hidden, and answers while that is open", async () => {
    const onClick = vi.fn();
    const ui = await show(() => tray("bell", { onClick }, () => menuButton("About", () => alert("Hi"))), {
      visible: false,
    });
    await ui.click(item(ui, "About"));
    await ui.click(ui.getByRole("tray"));
    await ui.click(ui.getByRole("tray"), { button: "right" });
    await clickButton(ui, "OK");
    expect([onClick.mock.calls, ui.queryByRole("dialog"), ui.queryByRole("window")]).toEqual([[[]], null, null]);
  });

  test("takes no room and no focus, and is not in a picture", async () => {
    const picture = async (build) => (await (await show(build)).screenshot()).pixels;
    const plain = await picture(() => button("Go"));
    const withTray = await picture(() => {
      tray("bell", () => menuButton("Item").focus());
      button("Go");
    });
    expect(Buffer.from(withTray).equals(plain)).toBe(true);
  });

  test("waits for a panel that restarts, and shows the window if none comes", async () => {
    const visible = new DynVar(false);
    const told = [];
    let icon;
    const ui = await show(() => (icon = tray("bell", { onAvailable: (is) => told.push(is) }, () => menuButton("Go"))), {
      visible,
    });
    await ui.setTrayHost(false);
    expect(icon.available.value).toBe(false);
    await expect(ui.click(item(ui, "Go"))).rejects.toThrow("no panel shows the tray");
    await ui.advance(1500);
    await ui.setTrayHost(true);
    await ui.advance(5000);
    expect([visible.value, icon.available.value, ui.warnings]).toEqual([false, true, []]);
    await ui.setTrayHost(false);
    await ui.advance(2000);
    expect([visible.value, told]).toEqual([true, [true, false, true, false]]);
    expect(ui.warnings).toEqual([expect.stringContaining("no panel")]);
    visible.value = false;
    await ui.settle();
    expect(ui.read(ui.getByRole("window")).visible).toBe(true);
  });

  test("lets the close button quit when there is no panel", async () => {
    const ui = await show(() => tray("bell", { hideOnClose: true }));
    await ui.setTrayHost(false);
    await ui.requestClose();
    expect(ui.app.isClosed).toBe(true);
  });
});

describe("An app that has hidden its windows", () => {
  const shows = (ui) => ui.app.mainWindow.props.visible;

  test.each([
    ["is removed", (isOn) => when(isOn, () => tray("bell"))],
    ["is hidden", (isOn) => tray("bell", { visible: isOn })],
  ])("gets one back when its last icon %s", async (_, build) => {
    const [isOn, visible] = [new DynVar(true), new DynVar(false)];
    const ui = await mounted({ visible }, () => build(isOn));
    expect(shows(ui)).toBe(false);
    isOn.value = false;
    await ui.settle();
    expect([shows(ui), ui.queryByRole("tray"), ui.warnings]).toEqual([true, null, []]);
    [visible.value, isOn.value] = [false, true];
    await ui.advance(5000);
    expect([shows(ui), ui.read(ui.getByRole("tray")).visible]).toEqual([false, true]);
  });

  test("gets one back at once on a desktop with no tray, even if its `visible` is computed", async () => {
    const bare = definePlugin({
      name: "bare",
      setup: (container) => container.register(DesktopToken, { useValue: {} }),
    });
    const onAvailable = vi.fn();
    const ui = await mounted({ visible: computed(() => false), plugins: [bare] }, () => tray("bell", { onAvailable }));
    expect([shows(ui), onAvailable.mock.calls, ui.warnings.length]).toEqual([true, [[false]], 1]);
  });

  test("gets its main window back only when the last other one closes", async () => {
    let other;
    const ui = await mounted({ visible: false }, () => {
      tray("bell");
      other = openWindow(() => label("Other"));
    });
    await ui.setTrayHost(false);
    await ui.advance(5000);
    expect(shows(ui)).toBe(false);
    await ui.requestClose(other);
    expect(shows(ui)).toBe(true);
  });
});

describe("The desktop's side of a tray icon", () => {
  async function watched(build) {
    const panel = { states: [], remove: vi.fn() };
    const addTrayIcon = (state, listener) => {
      Object.assign(panel, { listener, states: [state] });
      listener.available(true);
      return { update: (next) => panel.states.push(next), remove: panel.remove };
    };
    const setup = (container) => container.register(DesktopToken, { useValue: { addTrayIcon } });
    return { panel, ui: await mounted({ plugins: [definePlugin({ name: "panel", setup })] }, build) };
  }

  test("gets one update for a tick's changes, and is removed with the app", async () => {
    const name = new DynVar("bell");
    const { ui, panel } = await watched(() =>
      tray(name, { tooltip: name }, () => {
        menuButton(name);
        menuButton("Hidden", { visible: false });
      }),
    );
    for (const next of ["sun", "moon"]) name.value = next;
    await ui.settle();
    expect(panel.states.map(({ icon, tooltip, items }) => [icon.name, tooltip, items.map(({ text }) => text)])).toEqual(
      [
        ["bell", "bell", ["bell"]],
        ["moon", "moon", ["moon"]],
      ],
    );
    await ui.close();
    expect(panel.remove).toHaveBeenCalledOnce();
  });

  test("lands a late click on the item that the user saw, or nowhere", async () => {
    const jobs = new DynVar([1, 2, 3].map((id) => ({ id, left: 9 })));
    const stopped = [];
    const { ui, panel } = await watched(() =>
      tray("bell", () => each(jobs, "id", (job) => menuButton(`${job.id}: ${job.left}`, () => stopped.push(job)))),
    );
    const seen = panel.states[0].items.map(({ id }) => id);
    jobs.value = [4, 3, 1].map((id) => ({ id, left: 8 }));
    await ui.settle();
    for (const id of [...seen, 99]) panel.listener.choose(id);
    expect(stopped).toEqual([1, 3].map((id) => ({ id, left: 8 })));
  });

  test("gets a menu that is built anew", async () => {
    let icon;
    const { ui, panel } = await watched(() => (icon = tray("bell", () => menuButton("Old"))));
    clearAppendTo(icon, () => menu("New", () => menuButton("Inner")));
    await ui.settle();
    expect(panel.states.at(-1).items).toMatchObject([{ look: "menu", text: "New", items: [{ text: "Inner" }] }]);
  });
});

test("mistakes name their cause", async () => {
  await expect(mounted({}, () => tray("bell", () => button("No")))).rejects.toThrow(
    /button\(\): tray\(\) holds only items/,
  );
  await expect(mounted({}, () => tray({ tooltip: "x" }))).rejects.toThrow("where its icon belongs");
  await expect(mounted({}, () => tray(() => {}))).rejects.toThrow("tray(): needs an icon");
  await expect(mounted({}, () => tray("bell", { onClik() {} }))).rejects.toThrow('Did you mean "onClick"?');
  const ui = await mounted({}, () => tray("bell"));
  await expect(ui.hover(ui.getByRole("tray"))).rejects.toThrow("can only click it and read it");
});
