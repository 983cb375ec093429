import type { Failure } from "./pair.js";
import type { Node, Script } from "./script.js";

/** The list without one of its halves, then without one of its quarters, and so on down to single members. */
function* shorterLists<T>(list: readonly T[]): Generator<T[]> {
  for (let size = list.length; size > 0; size = size === 1 ? 0 : Math.ceil(size / 2))
    for (let start = 0; start < list.length; start += size) yield list.toSpliced(start, size);
}

function* simplerApps(app: readonly Node[]): Generator<Node[]> {
  yield* shorterLists(app);
  for (const [index, node] of app.entries()) {
    if (node.switched) yield app.with(index, { ...node, switched: undefined });
    if (!node.inside) continue;
    yield app.toSpliced(index, 1, ...node.inside);
    for (const inside of simplerApps(node.inside)) yield app.with(index, { ...node, inside });
  }
}

/** The last step is the one that shows the failure, so it stays. */
function* shorterRuns({ app, steps }: Script): Generator<Script> {
  for (const earlier of shorterLists(steps.slice(0, -1))) yield { app, steps: [...earlier, ...steps.slice(-1)] };
}

function* smallerApps({ app, steps }: Script): Generator<Script> {
  for (const simpler of simplerApps(app)) yield { app: simpler, steps };
}

/** The smallest script that can be found in the time which fails in the same way. */
export async function shrink(
  failure: Failure,
  replay: (script: Script) => Promise<Failure | undefined>,
  seconds: number,
): Promise<Failure> {
  const deadline = performance.now() + seconds * 1000;
  let smallest = failure;
  async function improves(scripts: Iterable<Script>): Promise<boolean> {
    for (const script of scripts) {
      if (performance.now() > deadline) break;
      const again = await replay(script);
      if (again?.kind !== failure.kind) continue;
      smallest = again;
      return true;
    }
    return false;
  }
  for (let goesOn = true; goesOn;) {
    // A smaller app also turns the steps on its lost widgets into nothing, which makes each later try quick.
    const hasFewerPieces = await improves(smallerApps(smallest));
    goesOn = (await improves(shorterRuns(smallest))) || hasFewerPieces;
  }
  return smallest;
}
