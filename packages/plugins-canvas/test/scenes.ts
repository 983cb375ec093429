import { linearGradient, radialGradient } from "@ruiby/dsl";

const [BLUE, RED, GREEN, GOLD] = ["#2f6fde", "#d9435f", "#1f9d6b", "#f5b622"];
const fixture = (name) => new URL(`fixtures/${name}`, import.meta.url);
const star = (x, y, r) => [0, 2, 4, 1, 3].map((n) => [x + r * Math.sin(n * 1.2566), y - r * Math.cos(n * 1.2566)]);
const flag = (g) => {
  g.drawRectangle(0, 0, 40, 24, { fill: BLUE });
  g.drawCircle(12, 12, 7, {
    fill: radialGradient([12, 12], 7, [
      [0, "white"],
      [1, GOLD],
    ]),
  });
};

function everyFill(g, ink) {
  g.drawRectangle(10, 10, 60, 60, { fill: ink(40, 40), radius: 10 });
  g.drawCircle(120, 40, 30, { fill: ink(120, 40) });
  g.drawPolygon(star(200, 44, 34), { fill: ink(200, 44) });
  g.drawArc(40, 115, 32, 0.6, 5.7, { fill: ink(40, 115) });
  g.drawPath((path) => path.moveTo(88, 145).curveTo(88, 60, 152, 60, 152, 145), { fill: ink(120, 115) });
  g.drawCircle(200, 115, 26, { stroke: ink(200, 115), width: 10 });
}

/** One picture of 240×160 for each drawing operation. Those in `WITH_TEXT` differ between the backends by nature. */
export const SCENES = {
  line(g) {
    g.drawLine([
      [10, 10.5],
      [230, 10.5],
    ]);
    g.drawLine(
      [
        [10, 26],
        [230, 26],
      ],
      { stroke: BLUE, width: 4, dash: [12, 6] },
    );
    g.drawLine(
      [
        [12, 44],
        [230, 44],
      ],
      { stroke: RED, width: 6, dash: [0, 12], cap: "round" },
    );
    ["miter", "round", "bevel"].forEach((join, n) => {
      const [x, cap] = [20 + n * 76, ["butt", "round", "square"][n]];
      g.drawLine(
        [
          [x, 110],
          [x + 24, 72],
          [x + 48, 110],
        ],
        { stroke: GREEN, width: 10, join, cap },
      );
    });
    g.drawLine(
      [
        [10, 150],
        [90, 132],
        [NaN, 0],
        [150, 132],
        [230, 150],
      ],
      { width: 2 },
    );
  },
  polygon(g) {
    g.drawPolygon(star(65, 85, 58), { fill: GOLD, stroke: RED, width: 3 });
    g.drawPolygon(
      [
        [140, 130],
        [185, 30],
        [NaN, 5],
        [230, 130],
      ],
      { width: 2 },
    );
  },
  point(g) {
    g.drawPoint(20, 80);
    [6, 12, 24, 48].forEach((width, n) => g.drawPoint(45 + n * 40 + width / 2, 80, { width, fill: BLUE }));
  },
  rectangle(g) {
    g.drawRectangle(10.5, 10.5, 100, 60);
    g.drawRectangle(230, 70, -100, -60, { fill: GOLD, stroke: RED, width: 4 });
    g.drawRectangle(10, 90, 100, 60, { fill: BLUE, radius: 12 });
    g.drawRectangle(130, 90, 100, 60, { stroke: GREEN, width: 4, radius: 999 });
  },
  circle(g) {
    g.drawCircle(45, 80, 32, { width: 2 });
    g.drawCircle(120, 80, 32, { fill: RED, stroke: "black", width: 4 });
    g.drawCircle(195, 80, 32, { fill: "#2f6fde80" });
  },
  arc(g) {
    g.drawArc(45, 80, 30, Math.PI * 0.75, Math.PI * 2.25, { stroke: BLUE, width: 10, cap: "round" });
    g.drawArc(120, 80, 32, 0, -Math.PI / 2, { fill: GOLD, stroke: RED, width: 2 });
    g.drawArc(195, 80, 30, 1, 100, { stroke: GREEN, width: 4 });
  },
  pie(g) {
    g.drawPie(62, 80, 52, [5, 3, NaN, 2, -1], { stroke: "white", width: 2 });
    g.drawPie(
      178,
      80,
      52,
      [
        {
          value: 3,
          fill: linearGradient(
            [130, 0],
            [230, 0],
            [
              [0, RED],
              [1, GOLD],
            ],
          ),
        },
        { value: 1 },
      ],
      { hole: 0.6 },
    );
  },
  legend(g) {
    g.drawPie(
      58,
      80,
      48,
      [
        { value: 6, label: "Code" },
        { value: 3, label: "Tests" },
        { value: 1, label: "a < b" },
      ],
      { hole: 0.5 },
    );
  },
  varbar(g) {
    g.drawVarbar(10, 10, 180, 16, 0.6);
    g.drawVarbar(10, 36, 180, 16, 75, {
      max: 100,
      radius: 8,
      fill: linearGradient(
        [10, 0],
        [190, 0],
        [
          [0, GREEN],
          [1, GOLD],
        ],
      ),
    });
    g.drawVarbar(206, 10, 24, 140, 0.3, { fill: RED });
    g.drawVarbar(10, 70, 180, 80, [0.2, 0.5, 2, 0.7, NaN, 0.4, -1], { radius: 3 });
  },
  path(g) {
    g.drawPath((p) => p.moveTo(60, 130).curveTo(-20, 70, 30, 0, 60, 55).curveTo(90, 0, 140, 70, 60, 130).close(), {
      fill: RED,
    });
    g.drawPath((p) => p.moveTo(130, 50).quadTo(155, 0, 180, 40).arc(205, 40, 20, Math.PI, 0), {
      stroke: BLUE,
      width: 4,
    });
    g.drawPath((p) => p.rect(140, 80, 80, 70, 8).arc(180, 115, 22, 2 * Math.PI, 0), { fill: GREEN });
  },
  text(g) {
    g.drawLine(
      [
        [120.5, 0],
        [120.5, 100],
      ],
      { stroke: "#ccc" },
    );
    ["left", "center", "right"].forEach((align, n) => g.drawText(120, 4 + n * 18, `${align} a<b&c`, { align }));
    g.drawText(120, 60, "two lines\ncentred", { align: "center", font: "italic 10" });
    const style = {
      font: "bold 22",
      fill: linearGradient(
        [20, 0],
        [150, 0],
        [
          [0, BLUE],
          [1, RED],
        ],
      ),
      valign: "baseline",
    };
    const { width, height, ascent } = g.measureText("Ruiby", style);
    g.drawRectangle(19.5, 139.5 - ascent, width + 1, height + 1, { stroke: "#ccc" });
    g.drawText(20, 140, "Ruiby", style);
    g.translate(200, 125, () =>
      g.rotate(-0.6, () => g.drawText(0, 0, 42, { align: "center", valign: "middle", font: "Monospace 16" })),
    );
  },
  image(g) {
    g.drawImage(10, 10, fixture("tiles.png"));
    g.drawImage(90, 10, fixture("tiles.png"), { width: 32 });
    g.drawImage(140, 10, fixture("badge.svg"), { height: 90 });
    g.opacity(0.5, () => g.drawImage(10, 90, fixture("badge.svg"), { width: 110, height: 60 }));
  },
  transform(g) {
    g.translate(10, 10, () => flag(g));
    g.translate(100, 10, () => g.rotate(Math.PI / 6, () => flag(g)));
    g.scale(2, () => g.translate(5, 45, () => flag(g)));
    g.translate(230, 60, () => g.scale(-2, 3, () => g.translate(1e12, 0, () => g.translate(-1e12, 0, () => flag(g)))));
  },
  clip(g) {
    const stripes = () =>
      [0, 1, 2, 3, 4, 5, 6, 7].forEach((n) => g.drawRectangle(0, n * 20, 240, 12, { fill: n % 2 ? BLUE : GOLD }));
    g.clip(10, 25, 90, 110, () => g.clip(30, 0, 200, 100, stripes));
    g.clip((path) => path.arc(170, 80, 56, 0, 7), stripes);
    g.clip(NaN, 0, 50, 50, stripes);
    g.drawRectangle(10.5, 25.5, 90, 110);
  },
  opacity(g) {
    const pair = (x, alpha) =>
      [0, 1].forEach((n) => g.drawCircle(x + n * 36, 80, 34, { fill: [RED, BLUE][n] + alpha }));
    g.drawRectangle(0, 74, 240, 12, { fill: "black" });
    pair(42, "80");
    g.opacity(0.5, () => pair(162, ""));
  },
  "linear-gradient": (g) =>
    everyFill(g, (x, y) =>
      linearGradient(
        [x - 30, y - 20],
        [x + 30, y + 20],
        [
          [1, "transparent"],
          [0, BLUE],
          [0.5, RED],
        ],
      ),
    ),
  "radial-gradient": (g) =>
    everyFill(g, (x, y) =>
      radialGradient([x - 8, y - 8], 40, [
        [0, GOLD],
        [0.6, RED],
        [1, "#2f6fde80"],
      ]),
    ),
  "far-away"(g) {
    g.drawCircle(120, 1e9 + 110, 1e9, { fill: "#bfe3c8", stroke: GREEN, width: 4 });
    g.drawRectangle(-1e300, 20, 1e301, 12, { fill: GOLD });
    g.drawLine(
      [
        [20, 140],
        [20 + 3e15, 140 - 2e15],
      ],
      { stroke: RED, width: 4 },
    );
    g.drawPolygon(
      [
        [200, 60],
        [1e8, 60],
        [1e8, 1e8],
      ],
      { fill: BLUE },
    );
    g.drawPath((path) => path.moveTo(30, 90).curveTo(30, -1e7, 1e7, -1e7, 1e7, 0), { width: 2, dash: [6, 4] });
    g.translate(-1.7e12, 0, () => g.drawCircle(1.7e12 + 150, 135, 14, { fill: RED }));
  },
};

export const WITH_TEXT = ["legend", "text"];
