import { basename, dirname, isAbsolute, join, parse } from "node:path";
import { digest, fs, os } from "./system.js";

function dataFolder(): string {
  const { XDG_DATA_HOME = "", LOCALAPPDATA } = process.env;
  const home = os().homedir();
  if (process.platform === "win32") return LOCALAPPDATA || join(home, "AppData", "Local");
  if (process.platform === "darwin") return join(home, "Library", "Application Support");
  return isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(home, ".local", "share");
}

/** The one real file behind `node .`, `node main` and a link in `bin`. */
function programFile(): string | undefined {
  const given = process.argv[1];
  // After `node -e`, it is the first argument and not a program.
  if (!given || !isAbsolute(given)) return undefined;
  try {
    return fs().realpathSync(process.getBuiltinModule("node:module").createRequire(given).resolve(given));
  } catch {
    return given;
  }
}

/** Where the running program keeps its stock unless `RUIBY_STOCK_FILE` says otherwise. */
export function defaultStockFile(): string {
  const program = programFile();
  const readable = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, "").slice(0, 24);
  const parts = program ? [basename(dirname(program)), parse(program).name, digest(program)] : ["unnamed"];
  return join(dataFolder(), "ruiby", `${parts.map(readable).filter(Boolean).join("-")}.json`);
}
