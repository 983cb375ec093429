import { join } from "node:path";
import { label } from "@ruiby/dsl";
import { compareGolden } from "@ruiby/dsl/testing";
import { afterEach, expect, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { show } from "./show.js";

afterEach(() => vi.unstubAllEnvs());

const text = () => label("Hello World AVATAR office\nb", { halign: "start", valign: "start" });
const lookOf = async (options?) => (await (await show(text, options)).screenshot()).versions.look;

// Measured in GTK 4.8, 4.14 and 4.22.
test.each([
  ["gtk-4.8", 168, 32],
  ["gtk-4.14", 168, 34],
  ["gtk-4.18", 172, 32],
])("in the look %s, text has the size that that GTK gives it", async (look, width, height) => {
  const ui = await show(text, { look });
  expect(ui.read(ui.getByRole("label")).bounds).toMatchObject({ width, height });
});

test("the option wins over RUIBY_LOOK, and that over the default", async () => {
  const usual = await lookOf();
  vi.stubEnv("RUIBY_LOOK", " GTK-4.18 ");
  expect([usual, await lookOf(), await lookOf({ look: "gtk-4.14" })]).toEqual(["gtk-4.8", "gtk-4.18", "gtk-4.14"]);
});

test("a look that does not exist is refused, with those that do", async () => {
  await expect(lookOf({ look: "gtk-4.22" })).rejects.toThrow(/"gtk-4.18", not "gtk-4.22"/);
  vi.stubEnv("RUIBY_LOOK", "4.14");
  await expect(lookOf()).rejects.toThrow(/RUIBY_LOOK is "4.14".*"gtk-4.14"/);
});

test.each([
  ["records its look", (versions) => versions],
  ["records no look has the default one", ({ renderer, theme, fonts }) => ({ renderer, theme, fonts })],
])("a golden that %s, and a mismatch says so", async (_, recorded) => {
  const folder = scratchFolder();
  vi.stubEnv("RUIBY_UPDATE_GOLDENS", "");
  vi.stubEnv("RUIBY_GOLDEN_REPORT", join(folder, "report"));
  const [file, shot] = [join(folder, "text.png"), await (await show(text)).screenshot()];
  await compareGolden(Object.assign(shot, { versions: recorded(shot.versions) }), file, { update: true });
  const { message } = await compareGolden(await (await show(text, { look: "gtk-4.18" })).screenshot(), file);
  expect(message).toContain("The look changed since the golden was made: from gtk-4.8 to gtk-4.18.");
});
