import {
  DynVar,
  app,
  buttoni,
  computed,
  copyText,
  each,
  entry,
  flowi,
  icon,
  iconNames,
  clickable,
  label,
  labeli,
  scrolled,
  sentence,
} from "@ruiby/dsl";

const PAGE = 60;
const NAME_LENGTH = 17;

/** The names that hold every word of a search. Those that start with it come first. */
function matching(names: readonly string[], search: string): string[] {
  const words = search.toLowerCase().split(/\s+/).filter(Boolean);
  const rank = (name: string): number => Number(!name.startsWith(words[0] ?? ""));
  return names.filter((name) => words.every((word) => name.includes(word))).sort((a, b) => rank(a) - rank(b));
}

function shorten(name: string): string {
  const last = name.split("/").at(-1)!;
  return last.length > NAME_LENGTH ? `${last.slice(0, NAME_LENGTH - 1)}…` : last;
}

/** A searchable view of every icon. A click copies an icon's name. */
export function iconBrowser(initial: string): void {
  const names = iconNames();
  const search = new DynVar(initial);
  const limit = new DynVar(PAGE);
  const copied = new DynVar("Click an icon to copy its name.");
  const found = computed(() => matching(names, search.value));

  flowi(() => {
    entry(search, { placeholder: "Search, such as arrow left or famfamfam" }, () => (limit.value = PAGE)).focus();
    labeli(
      found.map(({ length }) => `${length} of ${names.length}`),
      { width: 100, align: "right" },
    );
  });
  scrolled(0, 0, { horizontal: false }, () => {
    const tile = (name: string): void => {
      const copy = (): void => {
        copyText(name);
        copied.value = `Copied: ${name}`;
      };
      clickable(copy, { name, tooltip: name, width: 116, padding: 8 }, () => {
        icon(name, { size: name.startsWith("famfamfam/") ? 16 : 24, height: 24 });
        labeli(shorten(name), { font: "8" });
      });
    };
    sentence({ spacing: 2 }, () =>
      each(
        computed(() => found.value.slice(0, limit.value)),
        (name) => name,
        tile,
      ),
    );
    buttoni(
      "Show more",
      { halign: "center", visible: computed(() => found.value.length > limit.value) },
      () => (limit.value += 2 * PAGE),
    );
  });
  flowi(() => label(copied, { align: "left", fg: "gray" }));
}

export function browseIcons(search: string): Promise<void> {
  return app({ title: "Ruiby icons", width: 730, height: 520, icon: "shapes" }, () => iconBrowser(search));
}
