import fc from "fast-check";
import { expect, test } from "vitest";
import { TextDocument, applyEdit, parseMarks } from "@ruiby/kernel/editing";

const SEEDED = { seed: 15, numRuns: 300 };
const NOWHERE = { anchor: 0, caret: 0 };

const stylesOf = (document) =>
  Array.from(
    { length: document.text.length },
    (_, at) => document.runs.find(({ start, end }) => start <= at && at < end)?.style ?? {},
  );

test("where marks overlap, each member comes from the last that has it", () => {
  const style = fc.record({ bold: fc.boolean(), italic: fc.boolean() }, { requiredKeys: [] });
  const mark = fc
    .tuple(fc.nat(14), fc.nat(8), style)
    .map(([start, size, look]) => ({ start, end: start + size, look }));
  fc.assert(
    fc.property(fc.array(mark), (marks) => {
      const document = new TextDocument();
      document.write("x".repeat(12));
      document.mark(parseMarks(marks.map(({ look, ...range }) => ({ ...range, ...look }))));
      const over = (at) => marks.filter(({ start, end }) => start <= at && at < end).map(({ look }) => look);
      expect(stylesOf(document)).toEqual(Array.from({ length: 12 }, (_, at) => Object.assign({}, ...over(at))));
    }),
    SEEDED,
  );
});

test("appends keep the last lines with their styles, and updates lead a peer to the same text", () => {
  const step = fc.tuple(fc.constantFrom("a", "a\n", "\n", "\r", "😀\n\nb"), fc.boolean(), fc.boolean());
  fc.assert(
    fc.property(fc.integer({ min: 1, max: 4 }), fc.array(step, { size: "medium" }), (most, steps) => {
      const document = new TextDocument({ follow: true });
      document.maxLines = most;
      let [whole, shown] = ["", ""];
      const styles = [];
      for (const [more, bold, looks] of steps) {
        document.append(more, { bold });
        whole += more;
        styles.push(...more.split("").map(() => ({ bold })));
        if (!looks) continue;
        const kept = whole
          .split(/(?<=\n)/)
          .slice(-most)
          .join("");
        shown = document.update(shown, NOWHERE).edits.reduceRight(applyEdit, shown);
        expect([shown, document.text, stylesOf(document)]).toEqual([kept, kept, styles.slice(-kept.length)]);
      }
    }),
    SEEDED,
  );
});

test("an edit that the user makes before the peer has shown an append goes where its text now is", () => {
  const document = new TextDocument({ follow: false });
  document.maxLines = 2;
  document.write("one\ntwo\n");
  const { text } = document.update("", NOWHERE);
  document.append("three\n");
  const typed = { edit: { start: 7, end: 7, text: "!" }, place: { anchor: 8, caret: 8 } };
  document.edited(text, { anchor: 7, caret: 7 }, typed, "one\ntwo!\n");
  expect([document.text, document.selection]).toEqual(["two!\nthree\n", { start: 4, end: 4 }]);
  document.travel("undo");
  expect(document.text).toBe("two\nthree\n");
});
