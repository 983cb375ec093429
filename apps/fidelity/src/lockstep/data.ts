import { DynVar } from "@ruiby/dsl";
import type { Random } from "../random.js";

/** A record that a row of `each` edits and writes back. */
export interface Task {
  readonly id: number;
  readonly title: string;
  readonly isDone: boolean;
  readonly hours: number;
}

const TOWNS = ["Oslo", "Lyon", "porto", "Åre", "Ghent", "2", "11"];
const PHRASES = ["", "x", "Grace", "to be done", "naïve café", "a & <i>", "2,5", " 3"];

/** What the variables of every random app start with. It is plain data, so that a script can be saved. */
export const FIRST_DATA = {
  name: "Grace",
  note: "first\nsecond line",
  nameRange: { start: 1, end: 3 },
  noteRange: { start: 6, end: 12 },
  amount: 4,
  share: 0.5,
  position: 0,
  isOn: true,
  isOpen: false,
  town: "Lyon",
  towns: TOWNS.slice(0, 4),
  picked: [] as string[],
  lines: Array.from({ length: 60 }, (_, index) => `line ${index}`),
  tasks: [1, 2].map((id): Task => ({ id, title: `task ${id}`, isDone: false, hours: id })),
};

export type Data = typeof FIRST_DATA;
export type Variables = { readonly [Name in keyof Data]: DynVar<Data[Name]> };

export function newVariables(): Variables {
  const entries = Object.entries(FIRST_DATA).map(([name, first]) => [name, new DynVar(first)]);
  return Object.fromEntries(entries) as Variables;
}

export function dataOf(variables: Variables): Data {
  return Object.fromEntries(Object.entries(variables).map(([name, { value }]) => [name, value])) as Data;
}

/** The list as a live app might change it: copied, filtered, turned round, or with more somewhere. */
function changed<T>(random: Random, list: readonly T[], more: () => T[]): T[] {
  return random.pick([
    () => [...list],
    () => list.filter(() => random.chance(0.7)),
    () => list.toReversed(),
    () => [...more(), ...list],
    () => list.toSpliced(random.between(0, list.length), random.between(0, 1), ...more()),
  ])();
}

function randomRange(random: Random): Data["nameRange"] {
  const start = random.between(0, 12);
  return { start, end: start + random.pick([0, 1, 4, 99]) };
}

const NEXT: { readonly [Name in keyof Data]: (random: Random, now: Data[Name]) => Data[Name] } = {
  name: (random, now) => random.pick([...PHRASES, `${now}!`, now.toUpperCase()]),
  note: (random, now) => changed(random, now.split("\n"), () => [random.pick(PHRASES)]).join("\n"),
  nameRange: randomRange,
  noteRange: randomRange,
  amount: (random) => random.pick([0, 3, 9, 12, -1, 2000]),
  share: (random) => random.pick([0, 0.125, 0.7, 1, 2]),
  position: (random) => random.between(-1, 3),
  isOn: (random) => random.chance(0.75),
  isOpen: (_random, now) => !now,
  town: (random) => random.pick(TOWNS),
  towns: (random, now) => [...new Set(changed(random, now, () => [random.pick(TOWNS)]))],
  picked: (random) => [...new Set(random.several(0, 2, () => random.pick(TOWNS)))],
  lines: (random, now) => [
    ...new Set(changed(random, now, () => random.several(1, 30, () => `new ${random.between(0, 9999)}`))),
  ],
  tasks(random, now) {
    const id = random.between(1, 3);
    const more = (): Task[] =>
      now.some((task) => task.id === id) ? [] : [{ id, title: "new", isDone: false, hours: 0 }];
    return changed(random, now, more).map((task) => (random.chance(0.3) ? { ...task, isDone: !task.isDone } : task));
  },
};

/** New values for one or two of the variables. */
export function randomWrite(random: Random, now: Data): Partial<Data> {
  const names = random.several(1, 2, () => random.pick(Object.keys(NEXT) as (keyof Data)[]));
  return Object.fromEntries(names.map((name) => [name, NEXT[name](random, now[name] as never)]));
}
