import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdit, editByUser, editsBetween, placeAfter, textCommand, withoutLineBreaks } from "@ruiby/kernel/editing";
import { parseChord } from "@ruiby/kernel";

/** In these texts "|" is the caret, and "^" the other end of the selection. */
function unmark(marked: string) {
  const caret = marked.replace("^", "").indexOf("|");
  const anchor = marked.includes("^") ? marked.replace("|", "").indexOf("^") : caret;
  return { text: marked.replace(/[|^]/g, ""), place: { anchor, caret } };
}

const lines = (from: number, to: number, line = (at: number) => `Request ${at} was served`) =>
  Array.from({ length: to - from }, (_, at) => `${line(from + at)}\n`).join("");

describe("a write from code", () => {
  test.each([
    ["hel|lo", "hi hel|lo"],
    ["h|ello", "hi h|ello"],
    ["|line 1", "line 0\n|line 1"],
    ["li|ne 1\nend", "line 0\nli|ne 1\nend"],
    ["ab|c", "(ab|c)"],
    ["abc|", "abcdef|"],
    ["straße |ab", "STRASSE |AB"],
    ["1,234|5", "12,34|5"],
    ["12x|3", "12|3"],
    ["a ^word| b", "well, a ^word| b!"],
    ["^all|", "not ^all| of it"],
    ["a^b|c", "a|c"],
    ["one\ntw|o\nthree", "1111\n22|22\n3333"],
    ["😀|😁", "😂|😃"],
  ])("takes %j to %j", (before, after) => {
    const [from, to] = [unmark(before), unmark(after)];
    expect(placeAfter(from.text, editsBetween(from.text, to.text), from.place)).toEqual(to.place);
  });

  test("is two small edits when a log drops old lines and adds new ones", () => {
    const fewKinds = (at: number) => ["ok", "failed", "retried"][Math.floor(Math.abs(Math.sin(at * at)) * 3)]!;
    for (const line of [undefined, fewKinds]) {
      const edits = editsBetween(lines(0, 1000, line), lines(3, 1003, line));
      expect(edits.reduce((sum, { start, end, text }) => sum + end - start + text.length, 0)).toBeLessThan(150);
    }
  });

  test("always gives the new text, and cuts no pair of units", () => {
    const piece = fc.constantFrom("a", "A", "b", " ", "\n", "\r", "\r\n", "😀", "😁", "ß", "some words ");
    const some = (maxLength: number) => fc.string({ unit: piece, maxLength, size: "max" });
    const own = fc.array(some(6), { minLength: 3, maxLength: 3 });
    const property = fc.property(fc.oneof(some(4), some(200)), own, own, (shared, old, fresh) => {
      const [before, after] = [old.join(shared), fresh.join(shared)];
      let text = before;
      for (const edit of editsBetween(before, after).reverse()) {
        for (const at of [edit.start, edit.end]) expect(before.slice(Math.max(0, at - 1), at + 1)).not.toBe("\r\n");
        text = applyEdit(text, edit);
        expect(text.isWellFormed()).toBe(true);
      }
      expect(text).toBe(after);
    });
    fc.assert(property, { seed: 20_261, numRuns: 1000 });
  });
});

test("the caret tells which of some equal letters the user typed or erased", () => {
  expect(editByUser("aa", { anchor: 1, caret: 1 }, "aaa", 2)).toEqual({ start: 1, end: 1, text: "a" });
  expect(editByUser("aaa", { anchor: 1, caret: 1 }, "aa", 0)).toEqual({ start: 0, end: 1, text: "" });
  expect(editByUser("abc", { anchor: 0, caret: 3 }, "a", 1)).toEqual({ start: 0, end: 3, text: "a" });
});

test.each(["\n", "\r\n", "\r", "\u2028", "\u2029", "\u0085"])("the line break %j stays out of one line", (gap) => {
  expect(withoutLineBreaks(`${gap}a${gap}${gap}b${gap}`)).toBe("a b");
});

test.each([
  ["Control+ArrowRight", "|foo_bar(1)", "foo_bar|(1)"],
  ["Control+ArrowLeft", " - |", " |- "],
  ["Control+ArrowLeft", "|שלום עולם", "שלום| עולם"],
  ["Control+Backspace", "これは日本語|", "これは|"],
  ["Control+Shift+ArrowDown", "a|b\r\ncd\r\ne", "a^b\r\ncd|\r\ne"],
  ["Tab", "a|", "a |"],
  ["Tab", "^a\n\nb\n|c", "^  a\n\n  b\n|c"],
  ["Shift+Tab", "\t^a\n   b|", "^a\n b|"],
  ["Enter", "  a| b", "  a\n  | b"],
  ["Alt+ArrowDown", "a|\nb", "b\na|"],
  ["Alt+ArrowDown", "a\nb|", "a\nb|"],
  ["Alt+ArrowUp", "a|\nb", "a|\nb"],
])("%s in source takes %j to %j", (key, before, after) => {
  const from = unmark(before);
  const { edit, place } = textCommand(parseChord(key), true)!(from.text, from.place);
  expect({ text: edit ? applyEdit(from.text, edit) : from.text, place }).toEqual(unmark(after));
});
