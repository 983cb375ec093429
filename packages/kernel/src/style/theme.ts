/** The colours of a button: its sheen at rest, under the pointer and pressed. */
export interface ButtonColors {
  readonly text: string;
  readonly border: string;
  readonly rest: readonly [string, string];
  readonly hover: readonly [string, string];
  readonly pressed: readonly [string, string];
}

/** One colour from top to bottom. */
export const even = (color: string): readonly [string, string] => [color, color];

function button(text: string, border: string, rest: [string, string], hover: string, pressed: string): ButtonColors {
  return { text, border, rest, hover: even(hover), pressed: even(pressed) };
}

/** The colours of GTK's default theme. */
export const LIGHT = {
  window: "#f6f5f4",
  text: "#2e3436",
  view: "#ffffff",
  viewText: "#000000",
  border: "#cdc7c2",
  faintBorder: "rgba(205,199,194,0.3)",
  separator: "#d8d4d0",
  trough: "#e1dedb",
  accent: "#3584e4",
  accentBorder: "#185fb4",
  link: "#1b6acb",
  ring: "rgba(53,132,228,0.5)",
  ringOnAccent: "rgba(255,255,255,0.8)",
  selection: "rgba(53,132,228,0.3)",
  idleSelection: "rgba(141,141,141,0.5)",
  highlight: "#e8e6e3",
  rowHover: "rgba(46,52,54,0.05)",
  tabHover: "#d8d4d0",
  headerText: "#979a9b",
  headerBorder: "#d7d2ce",
  popoverBorder: "#c4c4c4",
  gutter: "#fbfafa",
  emptyLevel: "#ebe8e6",
  scrollKnob: "rgba(46,52,54,0.4)",
  disabledText: "#929595",
  disabledFill: "#faf9f8",
  disabledBorder: "#d5d0cc",
  disabledPressed: "#e9e9e3",
  button: button("#2e3436", "#cdc7c2", ["#fbfafa", "#f6f5f4"], "#e8e6e3", "#dad6d2"),
  suggested: button("#ffffff", "#15539e", ["#3584e4", "#2c7fe3"], "#1c6fd4", "#1961b9"),
  destructive: button("#ffffff", "#851015", ["#e01b24", "#d71a23"], "#bc171e", "#a0131a"),
  unchecked: button("#ffffff", "#bfb8b1", ["#ffffff", "#ffffff"], "#f2f2f2", "#d9d9d9"),
  checked: button("#ffffff", "#1b6acb", ["#4b92e7", "#3584e4"], "#5296e8", "#1f76e1"),
};

export type Palette = Readonly<typeof LIGHT>;

export const DARK: Palette = {
  window: "#353535",
  text: "#eeeeec",
  view: "#2d2d2d",
  viewText: "#ffffff",
  border: "#1b1b1b",
  faintBorder: "rgba(27,27,27,0.3)",
  separator: "#282828",
  trough: "#282828",
  accent: "#15539e",
  accentBorder: "#030c17",
  link: "#3584e4",
  ring: "rgba(21,83,158,0.7)",
  ringOnAccent: "rgba(255,255,255,0.3)",
  selection: "rgba(21,83,158,0.3)",
  idleSelection: "rgba(90,90,90,0.5)",
  highlight: "#202020",
  rowHover: "rgba(238,238,236,0.05)",
  tabHover: "#1e1e1e",
  headerText: "#8e8e8d",
  headerBorder: "#545453",
  popoverBorder: "#0b0b0b",
  gutter: "#313131",
  emptyLevel: "#282828",
  scrollKnob: "rgba(238,238,236,0.4)",
  disabledText: "#919190",
  disabledFill: "#323232",
  disabledBorder: "#202020",
  disabledPressed: "#2a2a2a",
  button: button("#eeeeec", "#1b1b1b", ["#3a3a3a", "#373737"], "#313131", "#232323"),
  suggested: button("#ffffff", "#092444", ["#15539e", "#155099"], "#134b8e", "#103e75"),
  destructive: button("#ffffff", "#570b0e", ["#b2161d", "#ae151c"], "#a3141a", "#8a1116"),
  unchecked: button("#ffffff", "#070707", ["#424242", "#353535"], "#454545", "#282828"),
  checked: button("#ffffff", "#092444", ["#185fb4", "#15539e"], "#1962bb", "#124787"),
};

/** The style classes of the theme that work on any widget. */
export const THEME_CLASSES: string = `
  .large-title { font-weight: 300; font-size: 24pt }
  .title-1 { font-weight: 800; font-size: 20pt }
  .title-2 { font-weight: 800; font-size: 15pt }
  .title-3 { font-weight: 700; font-size: 15pt }
  .title-4 { font-weight: 700; font-size: 13pt }
  .heading { font-weight: 700; font-size: 11pt }
  .body { font-weight: 400; font-size: 11pt }
  .caption-heading { font-weight: 700; font-size: 9pt }
  .caption { font-weight: 400; font-size: 9pt }
  .monospace { font-family: monospace }
  .dim-label { opacity: 0.55 }
`;
