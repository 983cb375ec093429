// The pieces that have typed columns and are edited in place.
import * as ui from "@ruiby/dsl";
import type { Handle } from "@ruiby/kernel";
import type { Task } from "./data.js";
import type { Kit } from "./pieces.js";

const MEMBERS = ["isDone", "title", "hours", "hours"] as const;

export function taskSheet({ tasks, tell }: Kit, options: object): Handle<never> {
  const columns: ui.Column<Task>[] = [
    { title: "Done", cell: "isDone", kind: "check", width: 56, editable: true },
    { title: "Title", cell: "title", editable: ({ isDone }) => !isDone, icon: () => "file" },
    { title: "Hours", cell: "hours", align: "right", editable: true },
    { title: "Size", cell: "hours", kind: "choice", choices: [0, 1, 2], editable: true },
    { title: "Tell", kind: "button", onClick: ({ id }) => tell("button", id) },
  ];
  const onEdit: ui.EditHandler<Task> = ({ id }, column, value: unknown) => {
    tell("edit", id, column, value);
    if (value === "") return "It needs a title.";
    tasks.value = tasks.value.map((task) => (task.id === id ? { ...task, [MEMBERS[column]!]: value } : task));
    return true;
  };
  return ui.grid<Task>(columns, { ...options, data: tasks, key: ({ id }) => id, onEdit }, tell);
}

/** It is too wide for its view, and has no key. */
export function lineSheet({ lines, tell }: Kit, options: object): Handle<never> {
  const column = (title: string): ui.Column<string> => ({ title, cell: String, width: 300, editable: title !== "B" });
  const onEdit: ui.EditHandler<string> = (line, _column, text: string) => {
    tell("edit", line, text);
    if (lines.value.includes(text)) return false;
    lines.value = lines.value.map((other) => (other === line ? text : other));
    return true;
  };
  return ui.grid<string>(
    ["A", "B", "C", "D", "E"].map(column),
    { ...options, data: lines, multiple: true, onEdit },
    tell,
  );
}

export function lazyTree({ towns, tell }: Kit, options: object): Handle<never> {
  const node = (name: string): ui.TreeNode => ({
    cells: [name, name.length],
    children: async () => [1, 2].map((n) => node(name + n)),
  });
  const columns = [{ title: "Town", editable: true, icon: () => "folder" }, "Length"];
  const onEdit: ui.EditHandler<ui.TreeNode> = ({ cells }, _column, name: unknown) => tell("edit", cells, name);
  return ui.treeGrid<ui.TreeNode>(columns, { ...options, data: towns.map((all) => all.map(node)), onEdit }, tell);
}
