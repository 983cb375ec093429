import type { Color } from "../values/color.js";
import type { ImageSource } from "../values/image.js";
import type { KeyChord } from "../values/keys.js";

/** What a notification says. Both are plain text. */
export interface Notice {
  readonly title: string;
  readonly body: string;
}

/** One line of a tray icon's menu. Hidden ones are left out. */
export interface TrayItem {
  /** Above 0. It stays with the item, and no other item of this icon ever has it. */
  readonly id: number;
  readonly look: "action" | "check" | "radio" | "separator" | "menu";
  readonly text: string;
  readonly enabled: boolean;
  readonly checked: boolean;
  /** Only shown. */
  readonly accelerator: KeyChord | null;
  /** What a submenu holds. */
  readonly items: readonly TrayItem[];
}

/** All that a tray icon shows. Its texts are plain. */
export interface TrayState {
  readonly icon: ImageSource | null;
  /** The colour for an SVG's `currentColor`. With `null`, it must show on a panel of any colour. */
  readonly ink: Color | null;
  /** Its accessible name. When that is empty, the app's name serves. */
  readonly name: string;
  readonly tooltip: string;
  readonly items: readonly TrayItem[];
}

/** What a tray icon reports. None of these throws. */
export interface TrayListener {
  /** Whether a panel shows it: once that is first known, and on each change. */
  available(isAvailable: boolean): void;
  click(): void;
  /** The user chose an item. One that has gone or is disabled by now is ignored. */
  choose(id: number): void;
}

/** An icon that has been offered to the desktop's panel. */
export interface TrayIcon {
  update(state: TrayState): void;
  remove(): void;
}

/** What an app asks of the desktop around it. A refusal is a rejection, whose message tells the user why. */
export interface Desktop {
  notify?(notice: Notice, icon: ImageSource | null): Promise<void>;
  /** Opens an absolute URL in the program that the user has for it. */
  openUri?(uri: string): Promise<void>;
  addTrayIcon?(state: TrayState, listener: TrayListener): TrayIcon;
}
