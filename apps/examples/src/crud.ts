// The fifth task of the 7GUIs benchmark.
import { DynVar, app, buttoni, computed, field, flow, flowi, list, stacki } from "@ruiby/dsl";

interface Person {
  readonly name: string;
  readonly surname: string;
}

const people = new DynVar<readonly Person[]>([
  { name: "Ada", surname: "Lovelace" },
  { name: "Grace", surname: "Hopper" },
  { name: "Barbara", surname: "Liskov" },
]);
const [prefix, name, surname] = [new DynVar(""), new DynVar(""), new DynVar("")];
const shown = computed(() =>
  people.value.filter((person) => person.surname.toLowerCase().startsWith(prefix.value.toLowerCase())),
);
const selection = new DynVar<readonly Person[]>([]);
const hasSelection = selection.map(({ length }) => length > 0);
const typed = (): Person => ({ name: name.value, surname: surname.value });

/** Puts none or one in the place of the selected person. */
function replaceSelected(...replacement: Person[]): void {
  people.value = people.value.flatMap((person) => (person === selection.value[0] ? replacement : [person]));
  selection.value = replacement;
}

await app({ title: "People", width: 480, height: 260 }, () => {
  field("Filter", prefix, { labelWidth: 0 });
  flow({ spacing: 12 }, () => {
    list(
      "",
      { name: "People", data: shown, selection, text: (person) => `${person.surname}, ${person.name}` },
      ([person]) => {
        if (person) [name.value, surname.value] = [person.name, person.surname];
      },
    );
    stacki(() => {
      field("Name", name, { labelWidth: 64 });
      field("Surname", surname, { labelWidth: 64 });
    });
  });
  flowi(() => {
    buttoni("Create", () => (people.value = [...people.value, typed()]));
    buttoni("Update", { enabled: hasSelection }, () => replaceSelected(typed()));
    buttoni("Delete", { enabled: hasSelection }, () => replaceSelected());
  });
});
