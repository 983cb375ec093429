// The picture is a list of strokes, so undoing is only showing fewer of them.
import {
  DynVar,
  app,
  askFileToWrite,
  canvas,
  colorChoice,
  computed,
  htoolbar,
  islider,
  shortcut,
  toolbarButton,
  toolbarSeparator,
  type XY,
} from "@ruiby/dsl";

interface Stroke {
  readonly points: readonly XY[];
  readonly color: string;
  readonly width: number;
}

const strokes = new DynVar<readonly Stroke[]>([]);
const undone = new DynVar(0);
const shown = computed(() => strokes.value.slice(0, strokes.value.length - undone.value));
const [color, width] = [new DynVar("#2f6fde"), new DynVar(8)];

const undo = (): unknown => shown.value.length > 0 && undone.value++;
const redo = (): unknown => undone.value > 0 && undone.value--;

function begin(point: XY): void {
  strokes.value = [...shown.value, { points: [point], color: color.value, width: width.value }];
  undone.value = 0;
}

function extend(point: XY): void {
  const last = strokes.value.at(-1);
  if (last) strokes.value = strokes.value.with(-1, { ...last, points: [...last.points, point] });
}

await app({ title: "Paint", width: 480, height: 340 }, () => {
  htoolbar(() => {
    toolbarButton("undo-2", "Undo", { enabled: shown.map(({ length }) => length > 0) }, undo);
    toolbarButton("redo-2", "Redo", { enabled: undone.map(Boolean) }, redo);
    toolbarButton("save", "Save", async () => {
      const file = await askFileToWrite();
      if (file) await paper.savePng(file);
    });
    toolbarSeparator();
    colorChoice(color, { name: "Colour" });
    islider(width, { name: "Width", min: 1, max: 40, width: 160 });
  });
  const paper = canvas(200, 200, {
    name: "Paper",
    bg: "white",
    draw(g) {
      for (const { points, color: stroke, width: thickness } of shown.value) {
        g.drawPoint(...points[0]!, { stroke, width: thickness });
        g.drawLine(points, { stroke, width: thickness, cap: "round", join: "round" });
      }
    },
    press: ({ x, y, button }) => button === 1 && begin([x, y]),
    motion: ({ x, y, button }) => button === 1 && extend([x, y]),
  });
  shortcut("Control+z", undo);
  shortcut("Control+Shift+z", redo);
});
