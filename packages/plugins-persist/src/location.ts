import { basename, dirname, isAbsolute, join, parse } from "node:path";
import { programFile, programIdentity } from "@ruiby/kernel";
import { digest, os } from "./system.js";

function dataFolder(): string {
  const { XDG_DATA_HOME = "", LOCALAPPDATA } = process.env;
  const home = os().homedir();
  if (process.platform === "win32") return LOCALAPPDATA || join(home, "AppData", "Local");
  if (process.platform === "darwin") return join(home, "Library", "Application Support");
  return isAbsolute(XDG_DATA_HOME) ? XDG_DATA_HOME : join(home, ".local", "share");
}

const inDataFolder = (name: string): string => join(dataFolder(), "ruiby", `${name}.json`);

/** Where a program with no id keeps its stock. The name depends on the program's path. */
export function stockFileByPath(): string {
  const program = programFile();
  const readable = (name: string): string => name.replace(/[^\p{L}\p{N}_-]+/gu, "").slice(0, 24);
  const parts = program ? [basename(dirname(program)), parse(program).name, digest(program)] : ["unnamed"];
  return inDataFolder(parts.map(readable).filter(Boolean).join("-"));
}

/** Where the running program keeps its stock unless `RUIBY_STOCK_FILE` says otherwise. */
export function defaultStockFile(): string {
  const { id } = programIdentity();
  return id ? inDataFolder(id) : stockFileByPath();
}
