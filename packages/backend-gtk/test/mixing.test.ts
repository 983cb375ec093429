import { createRequire } from "node:module";
import { button, clearAppendTo, definePlugin, entry, label, labeli, stack, textArea } from "@ruiby/dsl";
import { addWidget, prop } from "@ruiby/kernel";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { mounted } from "../../../test/support/mounting.js";
import { gtkPeer, gtkWidget, nativeOf, ruibyComponent } from "../src/index.js";

const gtk = () => createRequire(import.meta.url)("node-gtk").require("Gtk", "4.0");
const show = (build, options = {}) => mounted({ backend: "gtk", ...options }, build);

test("nativeOf and gtkWidget say that they need GTK", async () => {
  const ui = await mounted({}, () => label("Hi"));
  expect(() => nativeOf(ui.getByText("Hi"))).toThrow('needs the GTK backend, but this app runs on "headless"');
  await expect(mounted({}, () => gtkWidget({}))).rejects.toThrow('gtkWidget(): the "headless" backend has no peer');
});

describe.runIf(hasGtk)("mixing with node-gtk", () => {
  test("nativeOf gives the real widget, already inside the builder", async () => {
    let field, area;
    const ui = await show(() => {
      nativeOf<{ setMaxLength(most: number): void }>((field = entry(""))).setMaxLength(2);
      area = textArea("");
    });
    await ui.type(field, "abc");
    expect(field.value).toBe("ab");
    expect(nativeOf(area)).toBeInstanceOf(gtk().TextView);
  });

  test("a raw widget takes input and the common options, and outlives a rebuild", async () => {
    let raw, holder;
    const ui = await show(() => {
      raw = new (gtk().CheckButton)({ label: "Raw" });
      holder = stack(() => gtkWidget(raw));
    });
    clearAppendTo(holder, () => gtkWidget(raw, { id: "raw", margins: 10 }));
    await ui.click(ui.getById("raw"));
    expect(raw.getActive()).toBe(true);
    expect(ui.read(ui.getById("raw"))).toMatchObject({ focused: true, bounds: { x: 18, y: 18 } });
  });

  test("what is no widget, or is placed already, is refused", async () => {
    await expect(show(() => gtkWidget({}))).rejects.toThrow("gtkWidget(): needs a Gtk.Widget");
    await expect(show(() => gtkWidget(nativeOf(label("Placed"))))).rejects.toThrow("in a container already");
    expect(() => ruibyComponent({}, () => {})).toThrow("needs a Gtk.Box");
  });

  test("a component leaves its box as it was when it closes, or when its builder throws", async () => {
    let box;
    await show(() => gtkWidget((box = new (gtk().Box)())));
    const part = ruibyComponent(box, () => button("In"));
    expect(box.getFirstChild()).not.toBeNull();
    part.close();
    await part.closed;
    expect(() => ruibyComponent(box, () => labeli("x", { bg: "nocolour" }))).toThrow("is not a colour");
    await Promise.resolve();
    expect(box.getFirstChild()).toBeNull();
  });

  test("a plugin's primitive gets a peer with gtkPeer", async () => {
    const primitive = {
      kind: "lamp",
      props: { lit: prop.flag() },
      events: { change: { sets: "lit" } },
      describe: () => ({ role: "switch" }),
    };
    const peer = gtkPeer<{ lit: boolean }, { change: boolean }>(({ emit, on }) => {
      const native = new (gtk().ToggleButton)();
      on(native, "toggled", () => emit("change", native.getActive()));
      return { native, set: { lit: (lit) => native.setActive(lit) } };
    });
    let lamp;
    const plugins = [definePlugin({ name: "lamps", primitives: [{ primitive, peers: { gtk: peer } }] })];
    const ui = await show(() => (lamp = addWidget(primitive as never, { options: { tooltip: "Lamp" } })), { plugins });
    await ui.click(ui.getByRole("switch"));
    expect([lamp.props.lit, ui.read(lamp.handle).tooltip]).toEqual([true, "Lamp"]);
  });

  test("a warning from GTK fails the test", async () => {
    const ui = await show(() => stack(() => label("Child")), {});
    new (gtk().Box)().remove(nativeOf(ui.getByText("Child")));
    await expect(ui.settle()).rejects.toThrow(/Gtk-CRITICAL.*gtk_box_remove/);
  });
});
