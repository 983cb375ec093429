import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { sessionBus } from "../../../../test/support/session-bus.js";
import { PATIENCE } from "../program.js";
import { runApp } from "./app.js";

const [TITLE, BODY] = ["<b>1 & 2</b> é", `<a href="x">a</a> &amp; 'b' 😀`];
const SAYING = `r.notify(${JSON.stringify(TITLE)}, ${JSON.stringify(BODY)})`;

describe.runIf(hasGtk)("notify", () => {
  const desktop = useDesktop();

  async function startDunst(bus, markup) {
    const settings = join(scratchFolder(), "dunstrc");
    writeFileSync(settings, `[global]\nmarkup = ${markup}\nformat = "%s|%b"\nhistory_length = 0\n`);
    bus.launch({ DISPLAY: desktop.env.DISPLAY }, "dunst", "-config", settings);
    await vi.waitFor(() => bus.run("dunstctl", "count"), PATIENCE);
    return async () => {
      await bus.run("dunstctl", "close-all");
      const [kept] = JSON.parse(await bus.run("dunstctl", "history")).data;
      return kept.toSorted((a, b) => a.id.data - b.id.data).map((one) => [one.appname.data, one.message.data]);
    };
  }

  /** What Pango makes of markup that has no tags. */
  const shownFor = (markup) => {
    expect(markup).not.toMatch(/[<>]/);
    const signs = { lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" };
    return markup.replace(/&(\w+);/g, (_, name) => signs[name]);
  };

  test.each(["full", "no"])("shows its texts as they are, in order, where dunst's markup is %s", async (markup) => {
    const bus = await sessionBus();
    const shown = await startDunst(bus, markup);
    const body = `Promise.all([${SAYING}, r.notify("Second", "2")]).then((done) => say(...done)); window.close()`;
    const { stdout, stderr } = await runApp("", body, { ...desktop.env, ...bus.env }).ended;
    expect([stdout, stderr]).toEqual(["closed\ntrue true\n", ""]);
    expect((await shown()).map(([app, message]) => [app, shownFor(message)])).toEqual([
      ["Notes", `${TITLE}|${BODY}`],
      ["Notes", "Second|2"],
    ]);
  });

  test("warns once while there is no daemon, and reaches one that starts later", async () => {
    const bus = await sessionBus();
    const { tell, said, output } = runApp("", "", { ...desktop.env, ...bus.env });
    for (const turn of [1, 2]) {
      tell(`r.notify("Lost").then((done) => say(${turn}, done))`);
      await said(`${turn} false`);
    }
    const shown = await startDunst(bus, "full");
    tell(`r.notify("Found", "it").then((done) => say(3, done))`);
    await said("3 true");
    expect(await shown()).toEqual([["Notes", "Found|it"]]);
    expect(output.stderr).toMatch(/^ruiby: notify\(\): no notification daemon .*\n$/);
  });

  test("warns once when there is no bus at all", async () => {
    const body = `r.notify("a").then(() => r.notify("b")).then((done) => { say(done); window.close(); })`;
    const { code, stdout, stderr } = await runApp("", body, desktop.env).ended;
    expect([code, stdout]).toEqual([0, "false\nclosed\n"]);
    expect(stderr).toMatch(/^ruiby: notify\(\): no notification daemon .*\n$/);
  });
});
