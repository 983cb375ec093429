import fc from "fast-check";
import { RuibyError } from "@ruiby/kernel";

/** Gives `check` seeded texts made of a parser's own tokens and of noise. It may throw a `RuibyError` and nothing else. */
export function expectResultOrRuibyError(tokens: string[], check: (text: string) => void): void {
  const piece = fc.oneof(
    { weight: 6, arbitrary: fc.constantFrom(...tokens) },
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const property = fc.property(fc.array(piece, { maxLength: 12 }), (pieces) => {
    try {
      check(pieces.join(""));
    } catch (error) {
      if (!(error instanceof RuibyError)) throw error;
    }
  });
  fc.assert(property, { seed: 20_261, numRuns: 3000 });
}
