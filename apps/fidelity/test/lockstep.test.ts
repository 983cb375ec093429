import { afterAll, describe, expect, test } from "vitest";
import { hasGtk, hasWeb } from "../../../test/support/backends.js";
import { Pair } from "../src/lockstep/pair.js";
import { describeFailure, runSeed } from "../src/lockstep/run.js";
import { shrink } from "../src/lockstep/shrink.js";
import { GTK, WEB } from "../src/rivals.js";

const STEPS = 50;
const SECONDS_TO_SHRINK = 30;

// About a minute for each backend. `npm run lockstep` tries more.
describe.each([
  { rival: GTK, isHere: hasGtk, seeds: 12 },
  { rival: WEB, isHere: hasWeb, seeds: 12 },
])("headless and $rival.title", ({ rival, isHere, seeds }) => {
  const pair = new Pair(rival);
  afterAll(() => pair.close());

  test.runIf(isHere).each(Array.from({ length: seeds }, (_, at) => at + 1))(
    "agree after each step in the random app of seed %i",
    async (seed) => {
      const failure = await runSeed(pair, seed, STEPS, SECONDS_TO_SHRINK);
      expect(failure && describeFailure(failure)).toBeUndefined();
    },
    120_000,
  );
});

test("a failure shrinks to the pieces and the steps that cause it", async () => {
  const holds = (app, piece) => app.some((node) => node.piece === piece || holds(node.inside ?? [], piece));
  const replay = async ({ app, steps }) =>
    holds(app, "entry") && steps.some(({ press }) => press === "b")
      ? { app, steps, kind: "widget", detail: "" }
      : undefined;
  const entry = { piece: "entry", serial: 3 };
  const app = [
    { piece: "label", serial: 1 },
    { piece: "frame", serial: 2, inside: [{ ...entry, switched: "enabled" }] },
  ];
  const smallest = await shrink(
    await replay({ app, steps: "abcdefg".split("").map((press) => ({ press })) }),
    replay,
    10,
  );
  expect(smallest).toMatchObject({ app: [entry], steps: [{ press: "b" }, { press: "g" }] });
});
