import {
  DynVar,
  alert,
  ask,
  askColor,
  askDirToRead,
  askDirToWrite,
  askFileToRead,
  askFileToWrite,
  askFont,
  button,
  buttoni,
  choose,
  dialog,
  edit,
  error,
  field,
  framei,
  label,
  log,
  onDelete,
  onDestroy,
  openWindow,
  panel,
  prompt,
  sentence,
  shortcut,
  snapshot,
} from "@ruiby/dsl";

/** A frame of buttons, each of which logs what its word resolves to. */
function tryOut(title: string, actions: Record<string, () => unknown>): void {
  framei(title, () => {
    sentence(() => {
      for (const [word, run] of Object.entries(actions)) buttoni(word, async () => log(`${word}:`, await run()));
    });
  });
}

async function withPath(asking: Promise<string | undefined>, use: (path: string) => unknown): Promise<unknown> {
  const path = await asking;
  return path && use(path);
}

function guardedWindow(): Promise<void> {
  return openWindow({ title: "Another window", width: 340, height: 140 }, (window) => {
    label("Its close button asks first. Escape does not.");
    button("Close", () => window.close());
    shortcut("Escape", () => window.close());
    onDelete(() => ask("Close this window?"));
    onDestroy(() => log("The other window has closed."));
  }).closed;
}

export function dialogsPage(): void {
  const copies = new DynVar(1);
  tryOut("Dialogs, built from primitives", {
    alert: () => alert("The report is ready."),
    error: () => error("The printer is out of paper."),
    ask: () => ask("Delete these 3 files?"),
    choose: () => choose("Save the changes to notes.txt?", ["Save", "Discard", "Cancel"]),
    prompt: () => prompt("Name of the new folder", "Untitled"),
    dialog: () => dialog("Print", () => field("Copies", copies)),
    panel: () => panel("About", () => label("A panel has only a Close button.", { margins: 12 })),
    edit: () => withPath(askFileToRead(), edit),
  });
  tryOut("Native choosers", { askColor, askFont, askFileToRead, askFileToWrite, askDirToRead, askDirToWrite });
  tryOut("Windows", { openWindow: guardedWindow, snapshot: () => withPath(askFileToWrite("gallery.png"), snapshot) });
}
