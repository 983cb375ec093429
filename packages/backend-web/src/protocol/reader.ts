import type { Kind } from "@ruiby/kernel";
import * as v from "valibot";
import { ACTIONS, COMMON_ACTIONS, PAGE_ACTIONS, count, token, type Action } from "./actions.js";
import type { Hello, PageMessage } from "./messages.js";

/** What no page of ours would send. It ends that connection, and nothing else. */
export class Malformed extends Error {}

const HELLO = v.strictObject({ page: token, app: v.nullable(token) });
const MESSAGE = v.union([
  v.strictObject({ seen: count }),
  v.strictObject({ seen: count, number: count, id: count, action: v.string(), payload: v.unknown() }),
]);

function checked<T>(schema: v.GenericSchema<T>, value: unknown, what: string): T {
  const result = v.safeParse(schema, value, { abortEarly: true });
  if (!result.success) throw new Malformed(`bad ${what}`);
  return result.output;
}

function parsed(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Malformed("not JSON");
  }
}

export const readHello = (text: string): Hello => checked(HELLO, parsed(text), "greeting");

export const readMessage = (text: string): PageMessage => checked(MESSAGE, parsed(text), "message");

/** Checks an action against those of a kind of widget, or of the page itself. */
export function readAction(
  kind: Kind | "page",
  name: string,
  payload: unknown,
): { isInput: boolean; payload: unknown } {
  const tables: Record<string, Action>[] = kind === "page" ? [PAGE_ACTIONS] : [ACTIONS[kind], COMMON_ACTIONS];
  const action = tables.find((table) => Object.hasOwn(table, name))?.[name];
  if (!action) throw new Malformed(`no such action of a ${kind}`);
  return { isInput: action.isInput, payload: checked(action.payload, payload, `${name} of a ${kind}`) };
}
