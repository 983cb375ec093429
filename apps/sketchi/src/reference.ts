import { DynVar, buttoni, computed, entry, flow, flowi, label, list, sloti, stack, stacki, textArea } from "@ruiby/dsl";
import { readWordDocs, type WordDoc } from "./library.js";

/** The words that fit a search: by name first, then by what their docs say. */
function matching(words: readonly WordDoc[], search: string): WordDoc[] {
  const wanted = search.trim().toLowerCase();
  const tests = [
    ({ name }: WordDoc) => name.toLowerCase().startsWith(wanted),
    ({ name }: WordDoc) => name.toLowerCase().includes(wanted),
    ({ group, summary }: WordDoc) => `${group} ${summary}`.toLowerCase().includes(wanted),
  ];
  return [...new Set(tests.flatMap((fits) => words.filter(fits)))];
}

/** A searchable list of the words, each with its summary and an example to insert. */
export function wordReference(insert: (code: string) => void): void {
  const words = readWordDocs();
  const search = new DynVar("");
  const found = computed(() => matching(words, search.value));
  const selection = new DynVar<readonly WordDoc[]>(words.slice(0, 1));
  const word = selection.map(([first]) => first);

  flow(() => {
    stacki({ width: 170 }, () => {
      sloti(
        entry(search, { placeholder: "Search the words", size: 10 }, () => (selection.value = found.value.slice(0, 1))),
      );
      list("", {
        name: "Words",
        data: found,
        selection,
        text: ({ name }) => name,
        onActivate: ({ example }) => insert(example),
      });
    });
    stack(() => {
      flowi(() => {
        label(
          word.map((doc) => doc?.summary.replaceAll("`", "") ?? "No word fits."),
          { wrap: true, align: "left" },
        );
        buttoni(
          "Insert",
          { valign: "start", enabled: word.map(Boolean), tooltip: "Add the example to the sketch" },
          () => insert(word.value!.example),
        );
      });
      textArea(
        word.map((doc) => doc?.example ?? ""),
        { name: "Example", editable: false, monospace: true, wrap: false },
      );
    });
  });
}
