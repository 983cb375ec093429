import { grid } from "@ruiby/dsl";
import { STATES, WIDTHS, formatHours } from "../tasks.js";

const COLUMNS = {
  Name: { cell: "name", editable: true },
  Hours: { cell: "hours", align: "right", format: formatHours },
  Done: { cell: "done", kind: "check", editable: true },
  Progress: { cell: "progress", kind: "progress" },
  Kind: { cell: "kind", icon: (task) => (task.kind === "Folder" ? "folder" : "file") },
  State: { cell: "state", kind: "choice", choices: STATES, editable: true },
  Action: { cell: () => "Open", kind: "button", onClick() {} },
  Due: { cell: "due", fg: (task) => (task.due === "Late" ? "#cc0000" : undefined) },
};

/** The grid that gjs-grid.js has as a ColumnView. */
export function taskGrid(options) {
  const columns = Object.entries(COLUMNS).map(([title, column]) => ({ title, width: WIDTHS[title], ...column }));
  return grid(columns, { key: (task) => task.id, onEdit() {}, ...options });
}
