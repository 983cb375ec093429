// A page cannot take a picture of itself, but it can draw an SVG that holds a copy of its elements.
import type { Rect } from "@ruiby/kernel";
import { make } from "./dom.js";
import type { WindowView } from "./widgets/window.js";

const SVG = "http://www.w3.org/2000/svg";

/** Such an SVG may load nothing, so fonts and pictures have to be inside it. */
async function inlined(url: string): Promise<string> {
  const reader = new FileReader();
  reader.readAsDataURL(await (await fetch(url)).blob());
  await new Promise((resolve) => (reader.onloadend = resolve));
  return reader.result as string;
}

async function styleText(): Promise<string> {
  const rules = [...document.styleSheets, ...document.adoptedStyleSheets].flatMap(({ cssRules }) => [...cssRules]);
  const faces = [...document.fonts];
  const texts = rules.map(async (rule) => {
    if (!(rule instanceof CSSFontFaceRule)) return rule.cssText;
    const url = /font\/\d+/.exec(rule.cssText)![0];
    return faces.shift()?.status === "loaded" ? rule.cssText.replace(url, await inlined(url)) : "";
  });
  return (await Promise.all(texts)).join("\n");
}

/** Gives a copy the state that is not in its original's attributes. */
async function match(original: Element, copy: HTMLElement): Promise<void> {
  if (original instanceof HTMLInputElement) {
    copy.setAttribute("value", original.value);
    copy.toggleAttribute("checked", original.checked);
  } else if (original instanceof HTMLImageElement && original.src) {
    copy.setAttribute("src", await inlined(original.src));
  } else if (original instanceof HTMLCanvasElement) {
    copy.replaceWith(Object.assign(make("img", "surface"), { src: original.toDataURL() }));
  } else if (original.scrollTop || original.scrollLeft) {
    for (const { style } of copy.children as Iterable<HTMLElement>)
      style.translate = `${-original.scrollLeft}px ${-original.scrollTop}px`;
  }
}

/** A PNG of a window's body, or of an area of it. */
export async function capture(
  { desk, element, rect }: WindowView,
  part: Rect | undefined,
  scale: number,
): Promise<Blob> {
  const { x, y, width, height } = part ?? rect;
  const root = make("div", document.documentElement.className);
  root.dir = document.dir;
  root.style.cssText = document.documentElement.style.cssText + desk.element.style.cssText;
  const copy = root.appendChild(element.cloneNode(true) as HTMLElement);
  const copies = [...copy.querySelectorAll<HTMLElement>("*")];
  await Promise.all(Array.from(element.querySelectorAll("*"), (original, index) => match(original, copies[index]!)));
  const [svg, style, holder] = ["svg", "style", "foreignObject"].map((tag) => document.createElementNS(SVG, tag));
  for (const [name, value] of Object.entries({ width: rect.width, height: rect.height }))
    for (const sized of [svg!, holder!]) sized.setAttribute(name, String(value));
  style!.textContent = await styleText();
  holder!.append(root);
  svg!.append(style!, holder!);
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(new XMLSerializer().serializeToString(svg!))}`;
  await image.decode();
  const canvas = new OffscreenCanvas(Math.max(1, Math.round(width * scale)), Math.max(1, Math.round(height * scale)));
  canvas.getContext("2d")!.drawImage(image, x, y, width, height, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}
