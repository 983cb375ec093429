import {
  DynVar,
  buttoni,
  flow,
  flowi,
  grid,
  label,
  list,
  log,
  stack,
  stacki,
  treeGrid,
  type Column,
  type TreeNode,
} from "@ruiby/dsl";

interface Task {
  readonly id: number;
  readonly isDone: boolean;
  readonly name: string;
  readonly hours: number;
  readonly share: number;
  readonly owner: string;
}

const TASKS: Task[] = [
  { id: 1, isDone: true, name: "Plan", hours: 2, share: 1, owner: "Ann" },
  { id: 2, isDone: false, name: "Build", hours: 42.5, share: 0.6, owner: "Bob" },
  { id: 3, isDone: false, name: "Test", hours: 8, share: 0.2, owner: "Cy" },
  { id: 4, isDone: false, name: "Ship", hours: 0.5, share: 0, owner: "Ann" },
];
const FILES: TreeNode[] = [
  {
    cells: ["src"],
    open: true,
    children: [
      { cells: ["main.ts", 1204] },
      { cells: ["words"], children: async () => [{ cells: ["badge.ts", 388] }] },
    ],
  },
  { cells: ["README.md", 312] },
];
const numbered = (count: number): string[] => Array.from({ length: count }, (_, index) => `Row ${index + 1}`);

function taskGrid(): void {
  const tasks = new DynVar(TASKS);
  const remove = (task: Task): void => void (tasks.value = tasks.value.filter((other) => other !== task));
  const columns: Column<Task>[] = [
    { title: "Done", cell: "isDone", kind: "check", width: 52, editable: true },
    { title: "Task", cell: "name", editable: true },
    {
      title: "Hours",
      cell: "hours",
      width: 72,
      align: "right",
      editable: true,
      fg: ({ hours }) => (hours > 40 ? "#e01b24" : null),
    },
    { title: "Share", cell: "share", kind: "progress", width: 80 },
    { title: "Owner", cell: "owner", kind: "choice", choices: ["Ann", "Bob", "Cy"], width: 76, editable: true },
    { kind: "button", icon: () => "trash-2", width: 44, onClick: remove },
  ];
  grid(columns, {
    name: "Tasks",
    data: tasks,
    key: ({ id }) => id,
    onEdit(task, column, value: unknown) {
      if (value === "") return "A task needs a name.";
      const edited = { ...task, [columns[column]!.cell as keyof Task]: value };
      tasks.value = tasks.value.map((other) => (other === task ? edited : other));
      return true;
    },
  });
}

export function rowsPage(): void {
  const selection = new DynVar<readonly string[]>(["Row 3"]);
  flow({ spacing: 10 }, () => {
    stacki({ width: 220 }, () => {
      const rows = list("list", { data: numbered(100), selection, multiple: true });
      flowi(() => {
        label(
          selection.map(({ length }) => `${length} selected`),
          { align: "left" },
        );
        buttoni("A million", () => rows.setData(numbered(1_000_000)));
      });
    });
    stack({ spacing: 10 }, () => {
      taskGrid();
      treeGrid<TreeNode>(
        [
          { title: "File", icon: ({ children }) => (children ? "folder" : "file") },
          { title: "Bytes", width: 90, align: "right" },
        ],
        { name: "Files", data: FILES },
        ([file]) => log(file?.cells),
      );
    });
  });
}
