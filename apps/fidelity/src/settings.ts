import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { matchingLook } from "@ruiby/backend-gtk";
import { RuibyError, messageOf, quote, type Appearance, type Look } from "@ruiby/kernel";

export const USAGE: string =
  "Usage: npm run fidelity -- [--seed FIRST] [--layouts COUNT] [--only TEXT] [--dark] [--rtl] [--look LOOK]\n" +
  "  [--font FONT] [--fonts FILE]... [--out FOLDER]";

export interface Settings {
  readonly seed: number;
  readonly layouts: number;
  readonly only: string;
  readonly out: string;
  readonly appearance: Appearance;
}

function whole(text: string): number {
  if (/^\d{1,9}$/.test(text)) return Number(text);
  throw new Error(`${quote(text)} is not a whole number.`);
}

/** What the command line asks for. The look is that of this machine's GTK, unless it names another. */
export function readSettings(): Settings {
  try {
    const { seed, layouts, only, out, dark, rtl, look, font, fonts } = parseArgs({
      options: {
        seed: { type: "string", default: "1" },
        layouts: { type: "string", default: "60" },
        only: { type: "string", default: "" },
        dark: { type: "boolean", default: false },
        rtl: { type: "boolean", default: false },
        look: { type: "string" },
        font: { type: "string" },
        fonts: { type: "string", multiple: true },
        out: { type: "string", default: fileURLToPath(new URL("../../../out/fidelity", import.meta.url)) },
      },
    }).values;
    const appearance: Appearance = {
      theme: dark ? "dark" : "light",
      direction: rtl ? "rtl" : "ltr",
      look: (look as Look | undefined) ?? matchingLook(),
      font,
      fonts,
    };
    return { seed: whole(seed), layouts: whole(layouts), only, out, appearance };
  } catch (error) {
    throw new RuibyError(`${messageOf(error)}\n${USAGE}`);
  }
}
