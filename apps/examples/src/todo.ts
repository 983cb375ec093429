import {
  DynVar,
  app,
  buttoni,
  checkButton,
  computed,
  each,
  entry,
  flowi,
  label,
  scrolled,
  toolbarButton,
} from "@ruiby/dsl";

interface Task {
  readonly text: string;
  readonly done: DynVar<boolean>;
}

const task = (text: string, done: boolean = false): Task => ({ text, done: new DynVar(done) });
const tasks = new DynVar([task("Water the plants", true), task("Write to Grace")]);
const open = computed(() => tasks.value.filter(({ done }) => !done.value));
const draft = new DynVar("");

function add(): void {
  if (draft.value.trim()) tasks.value = [...tasks.value, task(draft.value.trim())];
  draft.value = "";
}

await app({ title: "To do", width: 340, height: 280 }, () => {
  flowi(() => {
    entry(draft, { placeholder: "What needs doing?", onEnter: add });
    buttoni("Add", { cssClass: "suggested-action" }, add);
  });
  scrolled(0, 0, { horizontal: false, spacing: 0 }, () => {
    each(
      tasks,
      (item) => item,
      (item) =>
        flowi(() => {
          checkButton(item.text, item.done, { fg: item.done.map((done) => (done ? "gray" : null)) });
          toolbarButton(
            "x",
            `Remove ${item.text}`,
            () => (tasks.value = tasks.value.filter((other) => other !== item)),
          );
        }),
    );
  });
  flowi(() => {
    label(
      open.map(({ length }) => `${length} left`),
      { align: "left" },
    );
    buttoni("Clear done", () => (tasks.value = open.value));
  });
});
