import { spawn } from "node:child_process";
import { once } from "node:events";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { PATIENCE, runProgram } from "../program.js";

const STRIPE = 40;

describe.runIf(hasGtk)("beside another program", () => {
  const desktop = useDesktop();
  const { xdotool } = desktop;
  const point = (window, x, y) => xdotool("mousemove", "--window", window.id, x, y);

  /** Starts drag-source.py, on the system's GTK, and an app in which `say` prints JSON. */
  async function start(offers, body) {
    const script = fileURLToPath(new URL("drag-source.py", import.meta.url));
    const env = { PATH: process.env.PATH, LC_ALL: "C.UTF-8", GIO_USE_VFS: "local", ...desktop.env };
    const other = spawn("/usr/bin/python3", [script, JSON.stringify(offers)], { env });
    const closed = once(other, "close");
    let told = "";
    for (const stream of [other.stdout, other.stderr]) stream.on("data", (text) => (told += text));
    const main = `import * as r from "@ruiby/dsl";
      const say = (...values) => console.log(JSON.stringify(values));
      await r.app({ title: "Target", width: 300, height: 200, padding: 0 }, () => { ${body} });`;
    const app = runProgram({ "main.mjs": main }, desktop.env);
    // The next test would find these windows, if they were still there.
    onTestFinished(async () => {
      for (const child of [other, app.child]) child.kill("SIGKILL");
      await Promise.all([closed, app.ended]);
      await vi.waitFor(() => expect(xdotool("search", "--name", "^(Source|Target)$")).rejects.toThrow(), PATIENCE);
    });
    const [source, target] = [await desktop.window("Source"), await desktop.window("Target")];
    await xdotool("windowmove", "--sync", source.id, 20, 20, "windowmove", "--sync", target.id, 400, 20);
    return {
      source,
      target,
      output: app.output,
      said: (...values) => app.said(JSON.stringify(values)),
      sourceSaid: (line) => vi.waitFor(() => expect(told).toContain(line), { timeout: 1000, interval: 20 }),
    };
  }

  /** How many pixels of the sign the app shows when it looks, which it does all the time. */
  const WATCH_SIGN = `let last; r.anim(40, async () => {
      const { backend, mainWindow } = r.currentApp();
      const words = new Uint32Array((await backend.capture(mainWindow.peer)).pixels.slice().buffer);
      const count = words.filter((pixel) => pixel === 0xff7ec22e).length;
      if (count !== last) say("sign", (last = count));
    });`;

  test("real drags bring paths, links and text, show a sign, and never move", async () => {
    const files = ["/tmp/a b.txt", "/tmp/100%25 #1?.txt", "/tmp/two\nlines", "/tmp/日本語/מסמך 😀"];
    const offers = [
      { files },
      { uris: "# A comment\r\nhttps://example.org/a%20b\r\nfile:///tmp/c\r\n" },
      { text: "Größe\n😀" },
      { files: ["/tmp/kept"], moveOnly: true },
    ];
    const { source, target, output, said, sourceSaid } = await start(
      offers,
      `r.stack({ onDrop: (dropped) => say("outer", dropped) }, () => {
        r.label("Inner", { height: 100, onDrop: (dropped) => say("inner", dropped) });
        r.entry("", { height: 94 }, (text) => say("typed", text));
      }); ${WATCH_SIGN}`,
    );
    const drops = () => output.stdout.split("\n").filter((line) => line && !line.includes("sign"));
    const outline = (width, height) => `["sign",${width * height - (width - 4) * (height - 4)}]\n`;

    async function drag(index, y, shows) {
      await point(source, 20, index * STRIPE + 20);
      await xdotool("mousedown", 1);
      // A hand moves in many steps, and a program may need several of them.
      let step = 0;
      await vi.waitFor(async () => {
        await point(source, 50 + (step++ % 40), index * STRIPE + 20);
        await sourceSaid(`began ${index}`);
      }, PATIENCE);
      for (const x of [140, 145]) await point(target, x, y);
      await vi.waitFor(async () => {
        await point(target, 150 + (step++ % 40), y);
        expect(output.stdout.slice(-shows.length), output.stderr).toBe(shows);
      }, PATIENCE);
      await xdotool("mouseup", 1);
      await vi.waitFor(() => sourceSaid(`ended ${index}`), PATIENCE);
      await sourceSaid(`ended ${index} delete=False`);
      await vi.waitFor(() => expect(output.stdout.match(/"sign",\d+/g).at(-1)).toBe('"sign",0'), PATIENCE);
    }

    await said("sign", 0);
    await drag(0, 50, outline(300, 100));
    await drag(1, 150, outline(300, 200));
    await drag(3, 150, "\n");
    await drag(2, 50, outline(300, 100));
    await vi.waitFor(() => expect(drops()).toHaveLength(3), PATIENCE);
    expect(drops().map((line) => JSON.parse(line))).toEqual([
      ["inner", { files, text: expect.any(String) }],
      ["outer", { files: ["/tmp/c"], text: "https://example.org/a%20b" }],
      ["inner", { files: [], text: "Größe\n😀" }],
    ]);
    expect(output.stderr).not.toMatch(/CRITICAL|Gtk-WARNING/);
  });

  test("pasteText gives what the other program has copied", async () => {
    const { source, said, sourceSaid } = await start([], `r.button("Paste", async () => say(await r.pasteText()))`);
    await (await desktop.window("Target")).click(50, 50);
    await said("");
    await source.click(50, 20);
    await vi.waitFor(() => sourceSaid("copied"), PATIENCE);
    await (await desktop.window("Target")).click(50, 50);
    await said("Größe 😀\nfrom elsewhere");
  });

  test("a held key is released once, also when the focus or the activation goes first", async () => {
    const { output, said } = await start(
      [],
      `const tell = (name) => ({ key }) => say(name, key);
      r.canvas(50, 100, { key: tell("down"), keyRelease: tell("up"), onFocus: (focused) => say("focus", focused) });
      r.popup(r.entry("", { height: 94 }), () => r.ppItem("Item"));`,
    );
    onTestFinished(() => xdotool("keyup", "a", "keyup", "b", "keyup", "c", "keyup", "shift"));
    const target = await desktop.window("Target");
    await said("focus", true);
    await target.press("x");
    await said("up", "x");
    output.stdout = "";
    await xdotool("keydown", "a");
    await vi.waitFor(() => expect(output.stdout.match(/down/g).length).toBeGreaterThan(2), PATIENCE);
    await xdotool("keydown", "shift", "keyup", "a", "keyup", "shift", "keydown", "b");
    await said("down", "b");
    await desktop.window("Source");
    await said("focus", false);
    await xdotool("keyup", "b");
    await desktop.window("Target");
    await xdotool("keydown", "c");
    await said("down", "c");
    await xdotool("mousemove", "--window", target.id, 50, 150, "click", 3);
    await said("up", "c");
    const lines = output.stdout.trim().split("\n");
    expect(
      lines
        .filter((line, at) => line !== lines[at - 1] && !line.includes('"A"'))
        .map((line) => JSON.parse(line).join(" ")),
    ).toEqual(["down a", "up a", "down b", "up b", "focus false", "focus true", "down c", "up c"]);
  });
});
