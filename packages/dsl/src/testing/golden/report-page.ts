import { basename } from "node:path";
import type { Rect } from "@ruiby/kernel";

/** All that the report shows of one failure. It is plain data, so that it can travel between machines. */
export interface Failure {
  /** The golden image. */
  readonly file: string;
  readonly test?: { readonly file: string; readonly name: string };
  readonly text: string;
  /** PNG files, in base 64. */
  readonly expected?: string;
  readonly actual: string;
  readonly diff?: string;
  /** The box around the pixels that differ. */
  readonly area?: Rect;
}

const STYLE = `
:root { color-scheme: light dark; --ground: #f4f5f7; --card: #fff; --ink: #1d2330; --soft: #626b7d; --line: #d9dde5; --mark: #e5004c }
@media (prefers-color-scheme: dark) { :root { --ground: #15181e; --card: #1f242d; --ink: #e8ebf1; --soft: #9aa3b5; --line: #363d4b } }
body { margin: 0 auto; padding: 24px; max-width: 1400px; background: var(--ground); color: var(--ink); font: 15px/1.5 system-ui, sans-serif }
h1 { margin: 0 0 8px; font-size: 24px } h2 { margin: 0; font-size: 18px }
nav a { margin-right: 14px; color: var(--soft) }
section { margin-top: 20px; padding: 20px; background: var(--card); border: 1px solid var(--line); border-radius: 10px }
p, figcaption { margin: 0 0 6px; color: var(--soft) }
pre { margin: 12px 0; padding: 10px 14px; border-left: 3px solid var(--mark); background: var(--ground); white-space: pre-wrap; font-size: 13px }
figure { margin: 0; min-width: 0 }
.three { display: grid; grid-template-columns: repeat(3, minmax(0, max-content)); gap: 16px; margin-bottom: 16px }
.three img { max-width: 100% }
img { display: block; outline: 1px solid var(--line); background: repeating-conic-gradient(#ddd 0 25%, #fff 0 50%) 0 0 / 12px 12px }
.viewport { overflow: auto; max-height: 80vh; padding: 1px }
.wipe { position: relative; display: grid; width: max-content; image-rendering: pixelated; --at: 50% }
.wipe > div { grid-area: 1 / 1 }
.wipe .before { clip-path: inset(0 calc(100% - var(--at)) 0 0) }
.wipe .after { clip-path: inset(0 0 0 var(--at)) }
.wipe::after { content: ""; position: absolute; inset: 0 auto 0 var(--at); border-left: 1px solid var(--mark) }
.area { position: absolute; outline: 1px dashed var(--mark); outline-offset: 3px }
input, select { vertical-align: middle; margin: 0 8px; accent-color: var(--mark) } input { width: 260px }
`;

// The slider reuses the pictures above it, so that the page holds each only once.
const SCRIPT = `
for (const section of document.querySelectorAll("section:has(.wipe)")) {
  const [wipe, slider, zoom] = [".wipe", "input", "select"].map((selector) => section.querySelector(selector));
  const [expected, actual] = section.querySelectorAll(".three img");
  wipe.querySelector(".before").append(expected.cloneNode());
  wipe.querySelector(".after").append(actual.cloneNode());
  slider.oninput = () => wipe.style.setProperty("--at", slider.value + "%");
  zoom.onchange = () => {
    wipe.style.zoom = zoom.value;
    wipe.querySelector(".area")?.scrollIntoView({ block: "nearest", inline: "center" });
  };
}
`;

const escapeHtml = (text: string): string => text.replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
const nameOf = (failure: Failure): string => escapeHtml(basename(failure.file, ".png"));

function figure(caption: string, png: string | undefined): string {
  if (png === undefined) return "";
  return `<figure><figcaption>${caption}</figcaption><img alt="${caption}" src="data:image/png;base64,${escapeHtml(png)}"></figure>`;
}

function slider({ area }: Failure): string {
  const place = area && `left:${area.x}px;top:${area.y}px;width:${area.width}px;height:${area.height}px`;
  return `<figure>
<figcaption>Expected<input type="range" value="50" step="0.5" aria-label="Boundary between expected and actual">Actual
<select aria-label="Zoom">${[1, 2, 4, 8].map((zoom) => `<option value="${zoom}">${zoom}×</option>`).join("")}</select></figcaption>
<div class="viewport"><div class="wipe"><div class="before"></div><div class="after"></div>
${place ? `<span class="area" style="${escapeHtml(place)}"></span>` : ""}</div></div>
</figure>`;
}

function section(failure: Failure, index: number): string {
  const { test, text, expected, actual, diff } = failure;
  return `<section id="golden-${index}">
<h2>${nameOf(failure)}</h2>
${test ? `<p>${escapeHtml(`${basename(test.file)} › ${test.name}`)}</p>` : ""}
<pre>${escapeHtml(text)}</pre>
<div class="three">${figure("Expected", expected)}${figure("Actual", actual)}${figure("Difference", diff)}</div>
${expected === undefined ? "" : slider(failure)}
</section>`;
}

/** One HTML page that needs no other file and no network. */
export function reportPage(unsorted: readonly Failure[]): string {
  const failures = unsorted.toSorted((a, b) => a.file.localeCompare(b.file, "en"));
  const title = `${failures.length} golden image${failures.length === 1 ? "" : "s"} to review`;
  const links = failures.map((failure, index) => `<a href="#golden-${index}">${nameOf(failure)}</a>`);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>${title}</title>
<style>${STYLE}</style>
<h1>${title}</h1>
${links.length > 1 ? `<nav>${links.join(" ")}</nav>` : ""}
${failures.map(section).join("\n")}
<script>${SCRIPT}</script>
</html>
`;
}
