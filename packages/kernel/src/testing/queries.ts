import type { Application } from "../application.js";
import { RuibyError, quote } from "../errors.js";
import { checkKeys } from "../tree/check.js";
import type { Handle } from "../tree/handle.js";
import { accessibleName, textOf } from "../tree/name.js";
import { outline } from "../tree/outline.js";
import { descendants, shownChildren } from "../tree/walk.js";
import type { Widget } from "../tree/widget.js";
import { namedParts, partOf, type NamedPart } from "./parts.js";

/** A whole text, or a pattern to find in it. */
export type TextMatch = string | RegExp;

/** What a query returns: the handle that the word returned, or a `PartHandle` for a tab, option, row, cell or header. */
export type Found = Handle & { value: unknown; text: string };

/** Narrows a query. */
export interface QueryOptions {
  /** Also find what is hidden, on another tab or in a closed expander. */
  hidden?: boolean;
  /** Look only inside this widget. */
  within?: Handle<never>;
}

/** Narrows a query by role. */
export interface RoleOptions extends QueryOptions {
  /** The accessible name. */
  name?: TextMatch;
}

/** The arguments of each way to find widgets. */
export interface QueryArguments {
  Role: [role: string, options?: RoleOptions];
  Text: [text: TextMatch, options?: QueryOptions];
  Id: [id: string, options?: QueryOptions];
}

/**
 * `get` wants exactly one match and `getAll` at least one. `query` and `queryAll` allow none. `find` and `findAll`
 * wait for one, in real time.
 */
export type Queries = {
  [By in keyof QueryArguments as `getBy${By}`]: (...args: QueryArguments[By]) => Found;
} & {
  [By in keyof QueryArguments as `${"get" | "query"}AllBy${By}`]: (...args: QueryArguments[By]) => Found[];
} & {
  [By in keyof QueryArguments as `queryBy${By}`]: (...args: QueryArguments[By]) => Found | null;
} & {
  [By in keyof QueryArguments as `findBy${By}`]: (...args: QueryArguments[By]) => Promise<Found>;
} & {
  [By in keyof QueryArguments as `findAllBy${By}`]: (...args: QueryArguments[By]) => Promise<Found[]>;
};

interface Matcher {
  readonly wanted: string;
  readonly options: QueryOptions;
  readonly role?: string;
  widget(widget: Widget): boolean;
  part(part: NamedPart): boolean;
}

function matches(pattern: TextMatch, text: string | undefined): boolean {
  return text !== undefined && (typeof pattern === "string" ? text === pattern : text.search(pattern) >= 0);
}

const MATCHERS: { [By in keyof QueryArguments]: (...args: QueryArguments[By]) => Matcher } = {
  Role(role, options = {}) {
    checkKeys(options, ["name", "hidden", "within"], "getByRole");
    const { name } = options;
    return {
      wanted: `the role ${quote(role)}${name === undefined ? "" : ` and the name ${quote(name)}`}`,
      options,
      role,
      widget: (widget) =>
        widget.primitive.describe(widget.props).role === role &&
        (name === undefined || matches(name, accessibleName(widget))),
      part: (part) => part.role === role && (name === undefined || matches(name, part.texts.join(" "))),
    };
  },
  Text: (text, options = {}) => ({
    wanted: `the text ${quote(text)}`,
    options,
    // A window's title is not in its body, and a combo's own text stands for its options.
    widget: (widget) => widget.kind !== "window" && matches(text, textOf(widget)),
    part: (part) => part.name !== "option" && part.texts.some((cell) => matches(text, cell)),
  }),
  Id: (id, options = {}) => ({
    wanted: `the id ${quote(id)}`,
    options: { hidden: true, ...options },
    widget: (widget) => widget.props.id === id,
    part: () => false,
  }),
};

/** The widgets that a user could reach without changing a tab or opening an expander. Menus count as reachable. */
function reachable(widget: Widget, into: Widget[] = []): Widget[] {
  if (!widget.props.visible) {
    // A tray icon outlasts the hiding of its window.
    if (!widget.parent) for (const child of widget.children) if (child.isInTray) reachable(child, into);
    return into;
  }
  if (!widget.isGroup) into.push(widget);
  const { index, open } = widget.props as { index?: number; open?: boolean };
  let children = widget.children;
  if (widget.kind === "tabs") children = shownChildren(widget).filter((_, position) => position === index);
  if (widget.kind === "expander" && !open) children = [];
  for (const child of children) reachable(child, into);
  return into;
}

/** `retry` repeats an attempt until it stops throwing, or time runs out. */
export function createQueries(
  app: Application,
  nodeOf: (handle: unknown) => Widget,
  retry: <T>(attempt: () => T) => Promise<T>,
): Queries {
  const failure = (message: string): RuibyError =>
    new RuibyError(`${message} The widgets are:\n\n${outline(app.roots)}`);

  function search(matcher: Matcher, least: number, most: number): Found[] {
    const { hidden, within } = matcher.options;
    const found: unknown[] = [];
    for (const root of within ? [nodeOf(within)] : app.roots) {
      for (const widget of hidden ? descendants(root) : reachable(root)) {
        if (matcher.widget(widget)) found.push(widget.handle);
        for (const part of namedParts(widget, matcher.role)) {
          if ((part.hidden && !hidden) || !matcher.part(part)) continue;
          const handle = partOf(widget.handle, part.name, part.index, part.column);
          found.push(Object.assign(handle, { text: part.texts.join("\t") }));
        }
      }
    }
    if (found.length < least) throw failure(`Found no widget with ${matcher.wanted}.`);
    if (found.length > most) throw failure(`Found ${found.length} widgets with ${matcher.wanted}, and wanted one.`);
    return found as Found[];
  }

  const queries: Record<string, (...args: unknown[]) => unknown> = {};
  for (const [by, typed] of Object.entries(MATCHERS)) {
    const matcher = typed as (...args: unknown[]) => Matcher;
    queries[`getBy${by}`] = (...args) => search(matcher(...args), 1, 1)[0];
    queries[`getAllBy${by}`] = (...args) => search(matcher(...args), 1, Infinity);
    queries[`queryBy${by}`] = (...args) => search(matcher(...args), 0, 1)[0] ?? null;
    queries[`queryAllBy${by}`] = (...args) => search(matcher(...args), 0, Infinity);
    queries[`findBy${by}`] = (...args) => retry(() => search(matcher(...args), 1, 1)[0]);
    queries[`findAllBy${by}`] = (...args) => retry(() => search(matcher(...args), 1, Infinity));
  }
  return queries as unknown as Queries;
}
