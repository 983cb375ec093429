import { formatColor, messageOf, parseColor, type Color } from "@ruiby/kernel";
import { GAP, type DialogTools } from "./dialog.js";

const HUES = { blue: 213, green: 148, yellow: 48, orange: 28, red: 357, purple: 285 };
const SHADES = { light: 72, middle: 50, dark: 32 };
const GREYS = ["white", "silver", "grey", "black"];
const CHANNELS = { r: "Red", g: "Green", b: "Blue", a: "Opacity" } as const;

export function fillWithColors({ body, complain, finish }: DialogTools, initial: string = "black"): () => void {
  let color = parseColor(initial);

  function show(next: Color, keepsText: boolean = false): void {
    color = next;
    sample.set({ bg: color });
    for (const { channel, slider } of sliders)
      slider.set({ value: Math.round(color[channel] * (channel === "a" ? 255 : 1)) });
    if (!keepsText) code.set({ value: formatColor(color) });
    complain("");
  }

  /** Takes what is typed, and gives the reason if that is no colour. */
  function read(): string {
    try {
      show(parseColor(code.props.value), true);
      return "";
    } catch (error) {
      return messageOf(error);
    }
  }

  function accept(): void {
    const refusal = read();
    if (refusal) complain(refusal);
    else finish(formatColor(color));
  }

  const hues = Object.entries(SHADES).map(([shade, lightness]) =>
    Object.entries(HUES).map(([hue, angle]) => [`${shade} ${hue}`, `hsl(${angle}, 75%, ${lightness}%)`] as const),
  );
  for (const line of [...hues, GREYS.map((grey) => [grey, grey] as const)]) {
    const row = body.row({ homogeneous: true });
    for (const [name, value] of line)
      row.add("button", { name, tooltip: name, bg: parseColor(value) }, { click: () => show(parseColor(value)) });
  }
  const sliders = (Object.keys(CHANNELS) as (keyof Color)[]).map((channel) => {
    const row = body.row();
    row.add("label", { text: CHANNELS[channel], align: "left", width: 60 });
    const change = (level: number): void => show({ ...color, [channel]: channel === "a" ? level / 255 : level });
    const range = { min: 0, max: 255, step: 1, digits: 0 };
    return { channel, slider: row.add("slider", { range, name: CHANNELS[channel], expand: true }, { change }) };
  });
  const bottom = body.row({ spacing: 2 * GAP });
  const sample = bottom.add("frame", { width: 60 });
  const code = bottom.add("entry", { name: "Colour", expand: true }, { change: read, activate: accept });
  show(color);
  code.focus();
  return accept;
}
