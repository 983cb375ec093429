import {
  DynVar,
  buttoni,
  flow,
  flowi,
  grid,
  label,
  list,
  log,
  stack,
  stacki,
  treeGrid,
  type TreeRow,
} from "@ruiby/dsl";

const PLANETS = [
  ["Mercury", 2440, 88],
  ["Venus", 6052, 225],
  ["Earth", 6371, 365],
  ["Mars", 3390, 687],
  ["Jupiter", 69_911, 4333],
  ["Saturn", 58_232, 10_759],
];
const FILES: TreeRow[] = [
  {
    cells: ["src"],
    open: true,
    children: [{ cells: ["main.ts", 1204] }, { cells: ["words"], children: [{ cells: ["badge.ts", 388] }] }],
  },
  { cells: ["README.md", 312] },
];
const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => `Row ${index + 1}`);

export function rowsPage(): void {
  const selection = new DynVar<readonly string[]>(["Row 3"]);
  flow({ spacing: 10 }, () => {
    stacki({ width: 220 }, () => {
      const rows = list("list", { data: numbered(100), selection, multiple: true });
      flowi(() => {
        label(
          selection.map(({ length }) => `${length} selected`),
          { align: "left" },
        );
        buttoni("A million", () => rows.setData(numbered(1_000_000)));
      });
    });
    stack({ spacing: 10 }, () => {
      grid(
        ["Planet", "Radius (km)", "Year (days)"],
        { name: "Planets", data: PLANETS, onActivate: (planet) => log("Opened", planet) },
        ([planet]) => log(planet),
      );
      treeGrid(["File", "Bytes"], { name: "Files", data: FILES }, ([file]) => log(file?.cells));
    });
  });
}
