import fc from "fast-check";

/** As much of a valibot schema as the protocol uses. */
interface Schema {
  readonly type: string;
  readonly entries: Record<string, Schema>;
  readonly options: Schema[];
  readonly wrapped: Schema;
  readonly item: Schema;
  readonly pipe?: readonly Schema[];
  readonly requirement?: unknown;
}

/** A pipe may start with another. */
const stepsOf = ({ pipe = [] }: Schema): Schema[] => pipe.flatMap((step) => [step, ...stepsOf(step)]);

const TEXTS = ["", "a", " ", "12345678", "-1e999", "\0", "\r\n", "😀", "\ud83d", "\ude00", "<b>", "__proto__"];
const EDGES = [0, 1, -1, 0.5, 2, 31, 1e4, 2 ** 31, 2 ** 53 - 1, 1e308, -1e308, 5e-324];

function numbersOf(schema: Schema): fc.Arbitrary<number> {
  const pipe = stepsOf(schema);
  const [least = -Number.MAX_VALUE, most = Number.MAX_VALUE] = ["min_value", "max_value"].map(
    (name) => pipe.find(({ type }) => type === name)?.requirement as number | undefined,
  );
  const isWhole = pipe.some(({ type }) => type === "integer");
  const numbers = fc.oneof({ weight: 3, arbitrary: fc.nat(5) }, fc.nat(600), fc.constantFrom(least, most, ...EDGES));
  return numbers.map((number) => Math.min(most, Math.max(least, isWhole ? Math.trunc(number) : number)));
}

/** Values that a schema accepts, with many at its edges. */
export function payloadsOf(given: unknown): fc.Arbitrary<unknown> {
  const schema = given as Schema;
  switch (schema.type) {
    case "null":
      return fc.constant(null);
    case "boolean":
      return fc.oneof(fc.constant(false), fc.boolean());
    case "number":
      return numbersOf(schema);
    case "string": {
      const pattern = schema.pipe?.find(({ type }) => type === "regex")?.requirement as RegExp | undefined;
      return fc.constantFrom(...TEXTS.filter((text) => pattern?.test(text) ?? true));
    }
    case "picklist":
      return fc.constantFrom(...schema.options);
    case "union":
      return fc.oneof(...schema.options.map(payloadsOf));
    case "optional":
    case "nullable":
      return fc.option(payloadsOf(schema.wrapped), { nil: schema.type === "nullable" ? null : undefined });
    case "array":
      return fc.array(payloadsOf(schema.item), { maxLength: 3 });
    case "strict_object":
      return fc.record(Object.fromEntries(Object.entries(schema.entries).map(([key, one]) => [key, payloadsOf(one)])));
    default:
      throw new Error(`There are no payloads for a schema of the type "${schema.type}". Add them here.`);
  }
}
