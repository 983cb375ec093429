// Browses folders, and prints the file that you pick.
import { readdirSync, statSync } from "node:fs";
import { join, resolve } from "node:path";
import {
  DynVar,
  app,
  askDirToRead,
  buttoni,
  error,
  flowi,
  grid,
  label,
  ruibyExit,
  space,
  toolbarButton,
} from "@ruiby/dsl";

interface Entry {
  readonly name: string;
  /** Folders have none. */
  readonly size?: number;
}

const folder = new DynVar("");
const entries = new DynVar<readonly Entry[]>([]);
const selection = new DynVar<readonly Entry[]>([]);

async function browse(path: string | undefined): Promise<void> {
  if (path === undefined) return;
  try {
    const found = readdirSync(path).map((name): Entry => {
      const stats = statSync(join(path, name), { throwIfNoEntry: false });
      return stats?.isDirectory() ? { name: `${name}/` } : { name, size: stats?.size ?? 0 };
    });
    entries.value = found.sort((a, b) => Number("size" in a) - Number("size" in b));
    folder.value = resolve(path);
  } catch (failure) {
    await error(failure as Error);
  }
}

async function open({ name, size }: Entry): Promise<void> {
  if (size === undefined) return browse(join(folder.value, name));
  console.log(join(folder.value, name));
  ruibyExit(0);
}

await app({ title: "Pick a file", width: 420, height: 300 }, () => {
  flowi(() => {
    toolbarButton("arrow-up", "Parent folder", () => browse(join(folder.value, "..")));
    label(
      folder.map((path) => path.split("/").at(-1) || "/"),
      { font: "bold", align: "left", tooltip: folder },
    );
    toolbarButton("folder-open", "Another folder", async () => browse(await askDirToRead(folder.value)));
  });
  grid(["Name", "Bytes"], { data: entries, selection, cells: ({ name, size }) => [name, size], onActivate: open });
  flowi(() => {
    space();
    buttoni("Cancel", () => ruibyExit(1));
    buttoni("Open", { cssClass: "suggested-action", enabled: selection.map(({ length }) => length > 0) }, () =>
      open(selection.value[0]!),
    );
  });
  void browse(".");
});
