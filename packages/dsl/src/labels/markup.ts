import { RuibyError, formatColor, parseColor, quote, suggest, type TextRun } from "@ruiby/kernel";

type Style = Omit<TextRun, "text">;

const STEP = 1.2;
const scaled = (style: Style, factor: number): Style => ({
  scale: Math.min(8, Math.max(0.25, (style.scale ?? 1) * factor)),
});

const TAGS = new Map<string, (outer: Style) => Style>([
  ["b", () => ({ bold: true })],
  ["i", () => ({ italic: true })],
  ["u", () => ({ underline: true })],
  ["s", () => ({ strike: true })],
  ["tt", () => ({ monospace: true })],
  ["big", (outer) => scaled(outer, STEP)],
  ["small", (outer) => scaled(outer, 1 / STEP)],
  ["span", () => ({})],
]);
const colored = (value: string): Style => ({ color: formatColor({ ...parseColor(value), a: 1 }) });
const ATTRIBUTES = new Map<string, (value: string) => Style>([
  ["color", colored],
  ["foreground", colored],
  ["weight", (value) => ({ bold: value === "bold" })],
  ["style", (value) => ({ italic: value === "italic" })],
]);
const ENTITIES = new Map(Object.entries({ amp: "&", lt: "<", gt: ">", quot: '"', apos: "'" }));

function decodeEntities(text: string): string {
  return text.replace(/&(#?\w{1,10};)?/g, (whole, name: string | undefined) => {
    const code = name?.startsWith("#") ? Number(name.slice(1, -1).replace(/^x/i, "0x")) : NaN;
    const character =
      code > 0 && code <= 0x10ffff && Number.isInteger(code)
        ? String.fromCodePoint(code)
        : ENTITIES.get(name?.slice(0, -1) ?? "");
    if (character === undefined) throw new RuibyError(`${quote(whole)} is not an entity. Write a plain & as &amp;.`);
    return character.toWellFormed();
  });
}

function openTag(name: string, attributes: string, outer: Style): Style {
  const tag = TAGS.get(name);
  if (!tag) throw new RuibyError(`<${name}> is not a tag. ${suggest(name, [...TAGS.keys()])}`);
  let style = { ...outer, ...tag(outer) };
  const rest = attributes.replace(
    /(\w{1,20})=(?:"([^"]*)"|'([^']*)')/g,
    (_, key: string, double?: string, single?: string) => {
      const attribute = ATTRIBUTES.get(key);
      if (!attribute)
        throw new RuibyError(`<${name}> has no attribute "${key}". ${suggest(key, [...ATTRIBUTES.keys()])}`);
      style = { ...style, ...attribute(double ?? single ?? "") };
      return "";
    },
  );
  if (rest.trim()) throw new RuibyError(`<${name}> has ${quote(rest.trim())} where name="value" belongs.`);
  return style;
}

/** Reads the part of Pango's markup that all backends show alike. */
export function parseMarkup(markup: string): TextRun[] {
  const runs: TextRun[] = [];
  const open: { name: string; style: Style }[] = [];
  for (const [piece, slash, name, attributes = ""] of markup.matchAll(/<(\/?)([a-z]+)(\s[^<>]*)?>|<|[^<]+/g)) {
    const style = open.at(-1)?.style ?? {};
    if (piece === "<") throw new RuibyError('a "<" starts no tag. Write a plain < as &lt;.');
    if (name === undefined) runs.push({ ...style, text: decodeEntities(piece) });
    else if (!slash) open.push({ name, style: openTag(name, attributes, style) });
    else if (open.pop()?.name !== name)
      throw new RuibyError(`</${name}> closes a tag that is not the last one opened.`);
  }
  if (open.length > 0) throw new RuibyError(`<${open.at(-1)!.name}> is never closed.`);
  return runs;
}
