// This machine's processors and memory, live.
import { cpus, freemem, loadavg, totalmem } from "node:os";
import {
  DynVar,
  anim,
  app,
  background,
  canvas,
  fade,
  flow,
  flowi,
  linearGradient,
  plot,
  radialGradient,
  type Graphics,
} from "@ruiby/dsl";

const [BLUE, PINK, GREEN, AMBER] = ["#5aa9ff", "#ff6ec7", "#3ddc97", "#ffc24b"];
const CARD = ["#212a4d", "#161c36"] as const;
const SOFT = "#98a3cc";
const [START, SWEEP] = [Math.PI * 0.8, Math.PI * 1.4];

const now = new DynVar({ user: 0, system: 0, cores: cpus().map(() => 0), memory: 0, load: 0 });
const percent = (share: number): string => `${Math.round(share * 100)}%`;
const mean = (values: number[]): number => values.reduce((sum, value) => sum + value, 0) / values.length;

let before = cpus();
function measure(): void {
  const after = cpus();
  const shares = after.map(({ times }, core) => {
    const spent = (kind: keyof typeof times): number => times[kind] - (before[core]?.times[kind] ?? 0);
    const [user, system] = [spent("user") + spent("nice"), spent("sys") + spent("irq")];
    const total = user + system + spent("idle") || 1;
    return { user: user / total, system: system / total };
  });
  before = after;
  now.value = {
    user: mean(shares.map(({ user }) => user)),
    system: mean(shares.map(({ system }) => system)),
    cores: shares.map(({ user, system }) => user + system),
    memory: 1 - freemem() / totalmem(),
    load: loadavg()[0]!,
  };
}

function card(g: Graphics, title: string): void {
  g.drawRectangle(0, 0, g.width, g.height, {
    radius: 12,
    fill: linearGradient(
      [0, 0],
      [0, g.height],
      [
        [0, CARD[0]],
        [1, CARD[1]],
      ],
    ),
  });
  g.drawText(12, 12, title, { font: "bold 10.5" });
}

function gauge(
  title: string,
  [from, to]: [string, string],
  read: () => [share: number, value: string, note: string],
): void {
  canvas(180, 176, (g) => {
    const [share, value, note] = read();
    const [x, y, radius] = [g.width / 2, 106, 58];
    const end = START + SWEEP * Math.min(1, share);
    const [tipX, tipY] = [x + radius * Math.cos(end), y + radius * Math.sin(end)];
    const blend = linearGradient(
      [x - radius, 0],
      [x + radius, 0],
      [
        [0, from],
        [1, to],
      ],
    );
    card(g, title);
    g.drawCircle(x, y, 66, {
      fill: radialGradient([x, y], 66, [
        [0, fade(from, 0.2)],
        [1, "transparent"],
      ]),
    });
    g.drawArc(x, y, radius, START, START + SWEEP, { stroke: "#ffffff14", width: 12, cap: "round" });
    g.drawArc(x, y, radius, START, end, { stroke: blend, width: 12, cap: "round" });
    g.drawPoint(tipX, tipY, { fill: "white", width: 7 });
    g.drawText(x, y - 2, value, { font: "bold 19", align: "center", valign: "middle" });
    g.drawText(x, y + 44, note, { font: "8.5", fill: SOFT, align: "center" });
  });
}

function drawCores(g: Graphics): void {
  const { cores } = now.value;
  const fill = linearGradient(
    [0, g.height - 34],
    [0, 44],
    [
      [0, BLUE],
      [0.6, "#b28dff"],
      [1, PINK],
    ],
  );
  card(g, "Cores");
  g.drawVarbar(14, 44, g.width - 28, g.height - 78, cores, {
    fill,
    radius: 4,
    gap: 48 / cores.length,
    track: "#ffffff10",
  });
  g.drawText(g.width / 2, g.height - 26, `busiest ${percent(Math.max(0, ...cores))}`, {
    font: "8.5",
    fill: SOFT,
    align: "center",
  });
}

await app({ title: "System", width: 860, height: 470 }, () => {
  background("#0c1022", { fg: "#eef1ff", padding: 12, spacing: 12 }, () => {
    flowi({ spacing: 12 }, () => {
      const gigabytes = (share: number): string => ((share * totalmem()) / 2 ** 30).toFixed(1);
      gauge("Processor", [BLUE, PINK], () => {
        const { user, system } = now.value;
        return [user + system, percent(user + system), `${percent(system)} in the kernel`];
      });
      gauge("Memory", [GREEN, BLUE], () => [
        now.value.memory,
        percent(now.value.memory),
        `${gigabytes(now.value.memory)} of ${gigabytes(1)} GB`,
      ]);
      gauge("Load", [AMBER, PINK], () => [
        now.value.load / now.value.cores.length,
        now.value.load.toFixed(2),
        `on ${now.value.cores.length} cores`,
      ]);
      canvas(180, 176, drawCores);
    });
    flow({ spacing: 12 }, () => {
      const look = { background: CARD, radius: 12, x: { time: true }, y: { min: 0, max: 1, format: percent } };
      const curve = (color: string) => ({ color, style: "area", keep: 120 }) as const;
      const processor = plot(
        372,
        200,
        { User: curve(BLUE), Kernel: curve(PINK) },
        { ...look, title: "Processor time", id: "processor" },
      );
      const memory = plot(372, 200, { Used: curve(GREEN) }, { ...look, title: "Memory in use" });
      anim(500, () => {
        measure();
        processor.scrollData("User", now.value.user);
        processor.scrollData("Kernel", now.value.system);
        memory.scrollData("Used", now.value.memory);
      });
    });
  });
});
