// All that a page may say about each kind of widget. Anything else is malformed.
import { MAX_SIDE, NAMED_KEYS, type Kind } from "@ruiby/kernel";
import * as v from "valibot";

/** One thing that a page can say. */
export interface Action<T = unknown> {
  readonly payload: v.GenericSchema<T>;
  /** Input counts only while the user can reach the widget. A report, such as of a size, always does. */
  readonly isInput: boolean;
}

const input = <T>(payload: v.GenericSchema<T>): Action<T> => ({ payload, isInput: true });
const report = <T>(payload: v.GenericSchema<T>): Action<T> => ({ payload, isInput: false });
const between = (least: number, most: number): v.GenericSchema<number> =>
  v.pipe(v.number(), v.minValue(least), v.maxValue(most));
const whole = (least: number, most: number): v.GenericSchema<number> => v.pipe(between(least, most), v.integer());

export const count: v.GenericSchema<number> = whole(0, Number.MAX_SAFE_INTEGER);
export const token: v.GenericSchema<string> = v.pipe(v.string(), v.regex(/^[\w-]{8,64}$/));

const nothing = v.null();
const flag = v.boolean();
const finite = v.pipe(v.number(), v.finite());
const modifiers = { control: flag, shift: flag, alt: flag, meta: flag };
const point = { x: between(-1e6, 1e6), y: between(-1e6, 1e6) };
const size = { width: whole(0, 1e8), height: whole(0, 1e8) };
const key = v.union([v.picklist(NAMED_KEYS), v.pipe(v.string(), v.regex(/^[^\p{Cc}\p{Cs}]$/u))]);
const chord = v.strictObject({ key, ...modifiers });
const pointer = v.strictObject({ ...point, ...modifiers, button: whole(0, 3) });
const level = whole(0, 255);
const cell = { row: count, column: count };

const click = { click: input(nothing) };
const flip = { change: input(flag) };

/** These keep the app's copy of the page's text right, so they count always. Their handlers ask about reach. */
const text = {
  revise: report(
    v.strictObject({
      over: count,
      edit: v.optional(v.strictObject({ start: count, end: count, text: v.string() })),
      place: v.strictObject({ anchor: count, caret: count }),
    }),
  ),
  travel: input(v.picklist(["undo", "redo"])),
};
const field = { ...text, activate: input(nothing), blur: report(nothing) };

export const COMMON_ACTIONS = {
  shortcut: input(v.strictObject({ chord, fallback: flag, isNeededByText: flag })),
  drop: input(v.strictObject({ upload: v.nullable(token), uris: v.array(v.string()), text: v.string() })),
  /** What only a page knows, such as how far a view is scrolled. The next page gets it back. */
  keep: report(v.pipe(v.array(finite), v.maxLength(1000))),
};

const windowSide = whole(1, MAX_SIDE);

export const ACTIONS = {
  window: {
    close: input(nothing),
    resize: report(v.strictObject({ width: windowSide, height: windowSide, isWanted: flag })),
    state: input(v.strictObject({ state: v.picklist(["maximized", "fullscreen"]), isOn: flag })),
    focus: report(v.strictObject({ id: count, byUser: flag })),
    point: report(count),
    raise: report(nothing),
  },
  box: {},
  table: {},
  wrap: {},
  frame: {},
  scroll: {},
  overflow: {},
  paned: { change: input(between(0, 1)) },
  tabs: { change: input(count), close: input(count) },
  expander: flip,
  separator: {},
  label: {},
  image: { broken: report(v.string()) },
  button: click,
  pressable: click,
  toggle: flip,
  switchButton: flip,
  entry: field,
  spin: { ...field, step: input(whole(-10, 10)), finish: report(nothing) },
  slider: { change: input(finite) },
  progress: {},
  spinner: {},
  combo: { change: input(count) },
  textView: text,
  rows: {
    view: report(v.strictObject({ first: count, count: whole(0, 2000), isAtTop: flag })),
    click: input(
      v.strictObject({
        ...cell,
        arrow: v.optional(v.picklist(["fold", "choices"])),
        count: whole(1, 3),
        control: flag,
        shift: flag,
      }),
    ),
    release: input(v.nullable(v.strictObject(cell))),
    context: input(count),
    key: input(v.strictObject({ chord, rowsPerPage: between(0, 2000) })),
    sort: input(count),
  },
  cellEditor: { leave: report(nothing), listClosed: report(nothing) },
  menuBar: {},
  menu: {},
  popup: {},
  menuItem: click,
  calendar: { change: input(v.strictObject({ year: whole(1, 9999), month: whole(1, 12), day: whole(1, 31) })) },
  drawing: {
    press: input(pointer),
    motion: input(pointer),
    release: report(pointer),
    leave: report(nothing),
    wheel: input(v.strictObject({ ...point, ...modifiers, dx: between(-1e4, 1e4), dy: between(-1e4, 1e4) })),
    key: input(chord),
    keyRelease: report(chord),
    /** `ink` is the text colour that it inherits. */
    resize: report(
      v.strictObject({ ...size, ink: v.strictObject({ r: level, g: level, b: level, a: between(0, 1) }) }),
    ),
  },
  video: {
    playing: input(flag),
    time: report(v.strictObject({ position: between(0, 1e9), duration: between(0, 1e9) })),
    end: report(nothing),
    failed: report(v.pipe(v.string(), v.maxLength(500))),
  },
} satisfies Record<Kind, Record<string, Action>>;

/** What a page says about itself. Their id is 0. */
export const PAGE_ACTIONS = {
  /** Whether the browser's window has the keyboard. */
  active: report(flag),
  answer: report(
    v.strictObject({
      ticket: count,
      value: v.union([nothing, v.string(), v.strictObject({ x: finite, y: finite, ...size })]),
    }),
  ),
};

/** The payloads of some actions, by name. */
export type Payloads<A> = { [Name in keyof A]: A[Name] extends Action<infer T> ? T : never };

export type ActionsOf<K extends Kind> = Payloads<(typeof ACTIONS)[K]>;
export type CommonActions = Payloads<typeof COMMON_ACTIONS>;
export type PageActions = Payloads<typeof PAGE_ACTIONS>;
