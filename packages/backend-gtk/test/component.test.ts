import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { runProgram } from "./program.js";

const BUILD = `
  const window = new Gtk.Window({ title: "Host", defaultWidth: 200, defaultHeight: 200 });
  const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
  box.append(new Gtk.Label({ label: "Hand-written" }));
  window.setChild(box);
  const part = ruibyComponent(box, () => {
    const name = new DynVar("");
    entry(name);
    const shown = label(name.map((text) => text.toUpperCase()));
    anim(1000, () => {});
    button("Go", async () => {
      await readFile("package.json");
      console.log(nativeOf(shown).getText());
      console.log(await ask("Sure?") ? "yes" : "no");
    });
  });
  part.closed.then(() => console.log("closed"));
  window.present();`;

const IMPORTS = [
  ["gi", "node-gtk"],
  ["{ readFile }", "node:fs/promises"],
  ["{ DynVar, anim, ask, button, entry, label }", "@ruiby/dsl"],
  ["{ nativeOf, ruibyComponent }", "@ruiby/backend-gtk"],
];
const START = `const Gtk = gi.require("Gtk", "4.0"); const GLib = gi.require("GLib", "2.0"); Gtk.init();`;
const esm = IMPORTS.map(([names, from]) => `import ${names} from "${from}";`).join("") + START;
const cjs = IMPORTS.map(([names, from]) => `const ${names} = require("${from}");`).join("") + START;
const OWN_LOOP = `const loop = GLib.MainLoop.new(null, false); part.closed.then(() => loop.quit()); loop.run();`;

describe.runIf(hasGtk)("ruibyComponent", () => {
  const desktop = useDesktop();

  test.each([
    ["no loop", { "main.mjs": esm + BUILD }],
    ["its own GLib loop, in an ES module", { "main.mjs": esm + BUILD + OWN_LOOP }],
    ["its own GLib loop, in CommonJS", { "main.cjs": cjs + BUILD + OWN_LOOP }],
    [
      "a Gtk.Application",
      {
        "main.cjs": `${cjs} const host = new Gtk.Application();
          host.on("activate", () => { ${BUILD} host.addWindow(window); host.hold(); part.closed.then(() => host.release()); });
          host.run([]);`,
      },
    ],
  ])("works in a host that has %s", async (_, files) => {
    const program = runProgram(files, { ...desktop.env, DBUS_SESSION_BUS_ADDRESS: "disabled:" });
    const window = await desktop.window("Host");
    await window.type("ada");
    await window.press("Tab", "space");
    await program.said("ADA");
    await (await desktop.window("Question")).press("Return");
    await program.said("yes");
    await (await desktop.window("Host")).close();
    expect(await program.ended).toMatchObject({ code: 0, stdout: "ADA\nyes\nclosed\n", stderr: "" });
  });

  test("follows the host's size, and refuses the words that only the host can honour", async () => {
    const main = `${esm} import { chrome, onDelete, onResize } from "@ruiby/dsl";
      const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL });
      ruibyComponent(box, () => {
        for (const word of [chrome, onDelete]) try { word(() => {}); } catch ({ message }) { console.log(message.split(".")[0]); }
        label("Words");
        onResize(({ width }) => console.log(width));
      });
      new Gtk.Window({ title: "Sized", defaultWidth: 200, child: box }).present();`;
    const program = runProgram({ "main.mjs": main }, desktop.env);
    const { id } = await desktop.window("Sized");
    await program.said("200");
    await desktop.xdotool("windowsize", id, 320, 100);
    await program.said("320");
    for (const word of ["chrome", "onDelete"]) await program.said(`${word}(): this window belongs to the host program`);
  });
});
