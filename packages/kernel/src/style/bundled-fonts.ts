// The DejaVu fonts that stand in for those of a desktop.

const FAMILIES: readonly [RegExp, string][] = [
  [/mono|courier|consol|menlo/, "SansMono"],
  [/sans|arial|helvetica|verdana|cantarell|system-ui/, "Sans"],
  [/serif|times|georgia/, "Serif"],
];

/** The family that is most like one with this name, if the name tells. */
export const bundledFamily = (name: string): string | undefined =>
  FAMILIES.find(([pattern]) => pattern.test(name.toLowerCase()))?.[1];

/** The name of a face's file in the package dejavu-fonts-ttf. */
export function bundledFile(family: string, bold: boolean, italic: boolean): string {
  const style = (bold ? "Bold" : "") + (italic ? (family === "Serif" ? "Italic" : "Oblique") : "");
  return `DejaVu${family}${style && `-${style}`}.ttf`;
}
