// Conway's Game of Life on a board whose edges meet. Click a cell to change it.
import { DynVar, anim, app, buttoni, canvas, flowi, label, linearGradient, sloti, toggleButton } from "@ruiby/dsl";

const [COLUMNS, ROWS, CELL] = [48, 30, 11];
const AROUND = [-1, 0, 1].flatMap((dx) => [-1, 0, 1].map((dy) => [dx, dy] as const)).filter(([dx, dy]) => dx || dy);
const indexOf = (x: number, y: number): number => ((y + ROWS) % ROWS) * COLUMNS + ((x + COLUMNS) % COLUMNS);
const placeOf = (index: number): [x: number, y: number] => [index % COLUMNS, Math.floor(index / COLUMNS)];

// Five cells that take a long time to settle.
const alive = new DynVar(
  new Set([indexOf(24, 14), indexOf(25, 14), indexOf(23, 15), indexOf(24, 15), indexOf(24, 16)]),
);
const running = new DynVar(false);

function step(): void {
  const neighbours = new Map<number, number>();
  for (const [x, y] of [...alive.value].map(placeOf)) {
    for (const cell of AROUND.map(([dx, dy]) => indexOf(x + dx, y + dy)))
      neighbours.set(cell, (neighbours.get(cell) ?? 0) + 1);
  }
  const survivors = [...neighbours].filter(([cell, count]) => count === 3 || (count === 2 && alive.value.has(cell)));
  alive.value = new Set(survivors.map(([cell]) => cell));
}

function toggle(cell: number): void {
  const next = new Set(alive.value);
  if (!next.delete(cell)) next.add(cell);
  alive.value = next;
}

await app({ title: "Life" }, () => {
  canvas(COLUMNS * CELL, ROWS * CELL, {
    name: "Board",
    bg: "#131a2e",
    halign: "center",
    valign: "center",
    draw(g) {
      const fill = linearGradient(
        [0, 0],
        [g.width, g.height],
        [
          [0.2, "#3ddc97"],
          [0.5, "#5aa9ff"],
          [0.8, "#ff6ec7"],
        ],
      );
      for (const [x, y] of [...alive.value].map(placeOf))
        g.drawRectangle(x * CELL, y * CELL, CELL - 1, CELL - 1, { fill, radius: 3 });
    },
    press: ({ x, y }) => toggle(indexOf(Math.floor(x / CELL), Math.floor(y / CELL))),
  });
  flowi(() => {
    label(
      alive.map(({ size }) => `${size} alive`),
      { id: "count", align: "left" },
    );
    buttoni("Clear", () => (alive.value = new Set()));
    buttoni("Step", step);
    sloti(toggleButton("Run", "Pause", running, { width: 90 }));
  });
  anim(80, () => running.value && step());
});
