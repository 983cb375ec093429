import { DynVar } from "@ruiby/dsl";

export const cell = (ui, name) => ui.getByRole("gridcell", { name });
export const header = (ui, name) => ui.getByRole("columnheader", { name });
export const shown = (ui, rows) => ui.read(rows).text.split("\n");

/** Parts in a variable, and the options of a grid that writes its edits back as copies. */
export function stockOf(count = 3) {
  const parts = new DynVar(Array.from({ length: count }, (_, id) => ({ id, name: `part ${id}`, count: 10 + id })));
  const edits = [];
  const columns = [
    { title: "Name", cell: "name", editable: true },
    { title: "Id", cell: (part) => `#${part.id}` },
    { title: "Count", cell: "count", editable: true },
  ];
  const onEdit = (part, column, value) => {
    edits.push([part.id, column, value]);
    parts.value = parts.value.map((other) => (other === part ? { ...part, [columns[column].cell]: value } : other));
  };
  return { parts, edits, columns, options: { data: parts, key: (part) => part.id, onEdit } };
}

/** Types where the keys go, which shows that the editor has them. */
export async function keys(ui, ...chords) {
  for (const chord of chords) await ui.press(chord);
}
