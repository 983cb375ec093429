// What goes over the socket, as JSON. Each side numbers what it sends, and says how much it has had of the other's.
import type { Font, Kind, Rect } from "@ruiby/kernel";
import type { Selector } from "@ruiby/kernel/style";

/** Why the app closes a socket. */
export const CLOSED = { malformed: 1008, oversized: 1009, replaced: 4001, ended: 4002, restarted: 4003 } as const;

/** How often the app shows that it is there, in milliseconds. */
export const BEAT: number = 2000;

/** A page's first message. `app` is the run that it was showing, if it comes back after a break. */
export interface Hello {
  readonly page: string;
  readonly app: string | null;
}

export interface Said {
  readonly number: number;
  readonly id: number;
  readonly action: string;
  readonly payload: unknown;
}

/** `seen` is the last update that the page had shown. It tells what the user was looking at. */
export type PageMessage = { readonly seen: number } | ({ readonly seen: number } & Said);

export interface Settings {
  readonly isTesting: boolean;
  /** Without it, the page follows the browser. */
  readonly theme?: "light" | "dark";
  readonly direction: "ltr" | "rtl";
  readonly font: Font;
  /** The families of the app's own font files, in lower case. */
  readonly families: readonly string[];
}

export interface Welcome {
  readonly type: "welcome";
  readonly app: string;
  readonly heard: number;
  readonly settings: Settings;
}

/** What has changed in one widget. A new one has its `kind`, and comes after its parent. */
export interface Patch {
  readonly id: number;
  readonly kind?: Kind;
  readonly parent?: number;
  readonly props: Readonly<Record<string, unknown>>;
}

/** A rule of a style sheet. Its selector is made of parts that have been checked, so the page only joins them. */
export interface StyleRule {
  readonly selector: Selector;
  readonly declarations: readonly (readonly [property: string, words: readonly string[]])[];
  readonly resizes: boolean;
}

/** What the app asks of the page, which answers each. */
export type Request =
  | { readonly type: "copy"; readonly text: string }
  | { readonly type: "paste" }
  | { readonly type: "bounds"; readonly id: number }
  | { readonly type: "capture"; readonly id: number; readonly area?: Rect; readonly scale: number }
  | { readonly type: "notify"; readonly title: string; readonly body: string }
  | { readonly type: "open"; readonly url: string };

export interface Changes {
  readonly patches: readonly Patch[];
  readonly gone: readonly number[];
  /** The windows that show, the one with the keyboard last. */
  readonly stack?: readonly number[];
  /** Weakest first. */
  readonly rules?: readonly StyleRule[];
  readonly requests?: readonly (Request & { readonly ticket: number })[];
}

export interface Update extends Changes {
  readonly type: "update";
  readonly number: number;
  /** The last of the page's messages that the app has acted on. */
  readonly heard: number;
}

export type AppMessage = Welcome | Update | { readonly type: "beat" };
