// 7GUIs: Circle Drawer. The history holds whole drawings, so undo and redo only move through it.
import {
  DynVar,
  app,
  button,
  canvas,
  computed,
  fade,
  flowi,
  islider,
  label,
  panel,
  popup,
  ppItem,
  shortcut,
} from "@ruiby/dsl";

interface Circle {
  readonly x: number;
  readonly y: number;
  readonly diameter: number;
}

const FIRST_DIAMETER = 50;

const history = new DynVar<{ drawings: readonly (readonly Circle[])[]; at: number }>({ drawings: [[]], at: 0 });
const circles = history.map(({ drawings, at }) => drawings[at]!);
const canUndo = history.map(({ at }) => at > 0);
const canRedo = history.map(({ drawings, at }) => at < drawings.length - 1);

const pointer = new DynVar({ x: -Infinity, y: -Infinity });
/** The circle whose dialog is open, and the diameter that is being tried. */
const [adjusted, tried] = [new DynVar<Circle | undefined>(undefined), new DynVar(FIRST_DIAMETER)];

/** Of the circles that the pointer is in, the one whose centre is nearest. */
const selected = computed(() => {
  const distanceTo = ({ x, y }: Circle): number => Math.hypot(x - pointer.value.x, y - pointer.value.y);
  const around = circles.value.filter((circle) => distanceTo(circle) < circle.diameter / 2);
  return adjusted.value ?? around.sort((a, b) => distanceTo(a) - distanceTo(b))[0];
});

function record(drawing: readonly Circle[]): void {
  const { drawings, at } = history.value;
  history.value = { drawings: [...drawings.slice(0, at + 1), drawing], at: at + 1 };
}

const step = (by: number): unknown => (history.value = { ...history.value, at: history.value.at + by });
const undo = (): unknown => canUndo.value && step(-1);
const redo = (): unknown => canRedo.value && step(1);

async function adjust(circle: Circle): Promise<void> {
  [tried.value, adjusted.value] = [circle.diameter, circle];
  await panel("Diameter", () => {
    label(`Adjust the diameter of the circle at (${Math.round(circle.x)}, ${Math.round(circle.y)}).`);
    islider(tried, { name: "Diameter", min: 4, max: 240 });
  });
  const diameter = tried.value;
  if (diameter !== circle.diameter) record(circles.value.with(circles.value.indexOf(circle), { ...circle, diameter }));
  adjusted.value = undefined;
}

await app({ title: "Circle Drawer", width: 560, height: 440 }, () => {
  flowi({ halign: "center" }, () => {
    button("Undo", { icon: "undo-2", enabled: canUndo }, undo);
    button("Redo", { icon: "redo-2", enabled: canRedo }, redo);
  });
  const paper = canvas(240, 160, {
    name: "Circles",
    motion: (at) => (pointer.value = at),
    press({ x, y, button: pressed }) {
      pointer.value = { x, y };
      if (pressed === 1 && !selected.value) record([...circles.value, { x, y, diameter: FIRST_DIAMETER }]);
    },
    draw(g) {
      const [ink, faint] = [g.foreground, fade(g.foreground, 0.25)];
      g.drawRectangle(0.5, 0.5, g.width - 1, g.height - 1, { radius: 6, fill: fade("white", 0.15), stroke: faint });
      if (circles.value.length === 0) {
        const hint = "Click to draw a circle. Right-click a circle to adjust its diameter.";
        g.drawText(g.width / 2, g.height / 2, hint, {
          width: 220,
          align: "center",
          valign: "middle",
          fill: fade(ink, 0.6),
        });
      }
      for (const circle of circles.value) {
        const diameter = circle === adjusted.value ? tried.value : circle.diameter;
        const fill = circle === selected.value ? faint : undefined;
        g.drawCircle(circle.x, circle.y, diameter / 2, { fill, stroke: ink, width: 1.5 });
      }
    },
  });
  popup(paper, () => ppItem("Adjust diameter…", () => adjust(selected.value!))).options({
    enabled: selected.map(Boolean),
  });
  shortcut("Control+z", undo);
  shortcut("Control+Shift+z", redo);
});
