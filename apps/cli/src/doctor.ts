import { checkGtk, matchingLook, remedyFor, type GtkCheck } from "@ruiby/backend-gtk";
import { label } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import { messageOf } from "@ruiby/kernel";
import { write } from "./exit.js";

/** What to do about the things that no system package supplies. */
const REMEDIES: Record<string, string | undefined> = {
  "node-gtk": "Then install Ruiby again, with install scripts allowed, so that npm compiles node-gtk.",
  display: "Run it on a desktop or under xvfb-run, or draw with no display: RUIBY_BACKEND=headless, or ruiby shot.",
  "headless renderer": "Install Ruiby again, with optional dependencies: @napi-rs/canvas has one for each platform.",
};

const IN_A_BROWSER =
  "With no GTK and no display, apps still run in a browser: ruiby --web app.ts, or RUIBY_BACKEND=web.";
const IN_A_BROWSER_BY_DEFAULT = "GTK is optional on this system: without it, apps open in a browser.";

async function checkHeadless(): Promise<GtkCheck> {
  const need = { name: "headless renderer", purpose: "pictures and tests", required: true, packages: [] };
  try {
    const ui = await mount({ backend: "headless", width: 40, height: 20 }, () => label("Ok"));
    const { versions } = await ui.screenshot();
    await ui.close();
    return { ...need, present: true, detail: versions?.renderer ?? "" };
  } catch (error) {
    return { ...need, present: false, detail: messageOf(error).split("\n")[0]! };
  }
}

const okLine = (name: string, detail: string): string => `ok       ${name.padEnd(18)} ${detail}`.trimEnd();

function lineOf({ name, present, purpose, detail }: GtkCheck): string {
  return present ? okLine(name, detail) : `missing  ${name.padEnd(18)} Needed for ${purpose}. ${detail}`.trimEnd();
}

/** Lists what the machine has and lacks. The status is 1 if an app cannot open unless told how, or pictures cannot be drawn. */
export async function doctor(): Promise<void> {
  const [headless, gtk] = [await checkHeadless(), checkGtk()];
  const checks = [headless, ...gtk];
  const lacksWindows = gtk.some(({ required, present }) => required && !present);
  const fallsBack = lacksWindows && ["darwin", "win32"].includes(process.platform);
  // The remedies for GTK are those of Linux.
  const missing = (fallsBack ? [headless] : checks).filter(({ present }) => !present);
  const advice = [
    remedyFor(missing),
    ...missing.map(({ name }) => REMEDIES[name]),
    lacksWindows && (fallsBack ? IN_A_BROWSER_BY_DEFAULT : IN_A_BROWSER),
  ].filter(Boolean);
  const hasGtk = checks.some(({ name, present }) => name === "GTK 4" && present);
  const look = hasGtk
    ? [okLine("look", `${matchingLook()} predicts this GTK. Give it as RUIBY_LOOK or the option "look".`)]
    : [];
  const lines = [okLine("Node", process.versions.node), ...checks.map(lineOf), ...look, "", ...advice];
  write(`${lines.join("\n").trimEnd()}\n`);
  process.exit(missing.some(({ required }) => required) ? 1 : 0);
}
