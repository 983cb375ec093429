import { DynVar, canvas, flow, flowi, islider, labeli, linearGradient, plot, radialGradient } from "@ruiby/dsl";

const wave = (shape: (x: number) => number): [number, number][] =>
  Array.from({ length: 121 }, (_, step) => [step / 10, shape(step / 10)]);

export function drawingPage(): void {
  const petals = new DynVar(9);
  const sun = new DynVar<[number, number]>([60, 60]);
  const isShaded = new DynVar(false);
  flow({ spacing: 10 }, () => {
    canvas(260, 240, {
      name: "A flower",
      press: ({ x, y }) => (sun.value = [x, y]),
      key: () => (isShaded.value = true),
      keyRelease: () => (isShaded.value = false),
      draw(g) {
        g.drawRectangle(0, 0, g.width, g.height, {
          radius: 8,
          fill: linearGradient(
            [0, 0],
            [0, g.height],
            [
              [0, "#1a5fb4"],
              [1, "#99c1f1"],
            ],
          ),
        });
        g.drawCircle(...sun.value, 46, {
          fill: radialGradient(sun.value, 46, [
            [0.3, isShaded.value ? "#fff3c440" : "#fff3c4"],
            [1, "#fff3c400"],
          ]),
        });
        const [x, y] = [g.width / 2, g.height / 2];
        for (let petal = 0; petal < petals.value; petal++) {
          const angle = (petal / petals.value) * 2 * Math.PI;
          g.drawCircle(x + 48 * Math.cos(angle), y + 48 * Math.sin(angle), 30, { fill: "#ffffff99" });
        }
        g.drawCircle(x, y, 26, { fill: "#f6d32d", stroke: "#e5a50a", width: 3 });
        const hint = "Click to move the sun, then hold a key to dim it";
        g.drawText(x, g.height - 8, hint, { width: 180, align: "center", valign: "bottom", fill: "#1c2733" });
      },
    });
    plot(
      320,
      240,
      {
        signal: { data: wave((x) => Math.sin(2 * x) * Math.exp(-x / 5)) },
        envelope: { data: wave((x) => Math.exp(-x / 5)), style: "area" },
      },
      { name: "A fading wave" },
    );
  });
  flowi(() => {
    labeli("Petals");
    islider(petals, { name: "Petals", min: 3, max: 24 });
  });
}
