import type { Child, Peer, Reading } from "@ruiby/kernel";

/** One widget, which is one line of the outline. */
export class Line implements Peer {
  children: readonly Line[] = [];
  /** What it shows. The setters write here, and the outline and the probe read here. */
  readonly shown: Pick<Reading, "text" | "value" | "checked"> = {};
  tooltip = "";
  enabled = true;
  visible = true;
  /** What a click or the space bar does. */
  press?: () => void;
  /** What any other key does. */
  type?: (key: string) => void;
  /** In a window, the line that gets its keys. */
  focus?: Line;
  /** Whether it is a dialog, which keeps input from the other windows. */
  modal = false;
  /** In a window, what its close button does. */
  close?: () => void;

  constructor(
    readonly kind: string,
    readonly parent: Line | undefined,
  ) {}

  setChildren(children: readonly Child[]): void {
    this.children = children.map(({ peer }) => peer as Line);
  }

  get window(): Line {
    return this.parent?.window ?? this;
  }

  /** Whether this line and all around it are enabled, or visible. */
  is(flag: "enabled" | "visible"): boolean {
    return this[flag] && (this.parent?.is(flag) ?? true);
  }

  /** This line and those inside it that show, in order. */
  lines(): Line[] {
    return this.visible ? [this, ...this.children.flatMap((child) => child.lines())] : [];
  }

  /** Those of `lines` that take keys. */
  controls(): Line[] {
    return this.lines().filter((line) => (line.press ?? line.type) && line.is("enabled"));
  }

  toString(): string {
    const { text, value = text } = this.shown;
    const parts = [this.kind, text && JSON.stringify(text), value !== text && `= ${JSON.stringify(value)}`];
    const own = [...parts, !this.enabled && "(disabled)"].filter(Boolean).join(" ");
    const inside = this.children.filter(({ visible }) => visible).flatMap((child) => child.toString().split("\n"));
    return [own, ...inside].join("\n  ");
  }
}
