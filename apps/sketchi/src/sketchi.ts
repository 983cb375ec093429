import {
  after,
  app,
  combo,
  flowPaned,
  htoolbar,
  installComponent,
  label,
  labeli,
  logAsWidget,
  notebook,
  onIdle,
  page,
  shortcut,
  sloti,
  sourceEditor,
  stack,
  stackPaned,
  toolbarButton,
  toolbarSeparator,
  DynVar,
  ErrorSinkToken,
  definePlugin,
  type Timer,
} from "@ruiby/dsl";
import { Draft } from "./draft.js";
import { listExamples } from "./library.js";
import { Preview } from "./preview.js";
import { wordReference } from "./reference.js";

/** How long the typing rests before the preview follows. */
const PAUSE = 250;
const NO_EXAMPLE = "Examples";

function toolbar(draft: Draft): void {
  const tool = (icon: string, text: string, keys: string, run: () => unknown): void => {
    toolbarButton(icon, text, { tooltip: `${text} (${keys})` }, run);
    shortcut(keys, run);
  };
  const examples = listExamples();
  const example = new DynVar(NO_EXAMPLE);
  htoolbar(() => {
    tool("file-plus", "New", "Ctrl+N", () => draft.startNew());
    tool("folder-open", "Open", "Ctrl+O", () => draft.open());
    tool("save", "Save", "Ctrl+S", () => draft.save());
    tool("save-all", "Save as", "Ctrl+Shift+S", () => draft.saveAs());
    toolbarSeparator();
    sloti(
      combo([NO_EXAMPLE, ...examples.keys()], example, { name: "Examples" }, async (name) => {
        example.value = NO_EXAMPLE;
        await draft.openExample(examples.get(name)!);
      }),
    );
    label(draft.name, { id: "file", align: "right", fg: "gray" });
  });
}

/** Builds the editor, the preview and the word reference. It opens `file` if there is one. */
function sketchi(file: string | undefined, preview: Preview): void {
  const draft = new Draft();
  const { problem } = preview;
  const insert = (code: string): void =>
    void (draft.text.value = `${draft.text.value.trimEnd()}\n\n${code}\n`.trimStart());

  toolbar(draft);
  stackPaned(400, 0.68, () => {
    flowPaned(500, 0.55, { margins: { bottom: 6 } }, () => {
      stack({ margins: { right: 6 } }, () => {
        sourceEditor(draft.text, {
          name: "Sketch",
          lang: "typescript",
          markedLine: problem.map((found) => found?.line ?? 0),
        }).focus();
        const message = problem.map((found) =>
          found ? (found.line ? `Line ${found.line}: ` : "") + found.message.slice(0, 300) : "",
        );
        labeli(message, { id: "problem", visible: problem.map(Boolean), fg: "#e01b24", align: "left", wrap: true });
      });
      installComponent(preview);
    });
    notebook({ margins: { top: 6 } }, () => {
      page("Words", () => wordReference(insert));
      page("Log", () => logAsWidget());
    });
  });

  let pending: Timer | undefined;
  draft.text.observe((text) => {
    pending?.cancel();
    pending = after(pending ? PAUSE : 0, () => preview.show(text, draft.origin));
  });
  if (file !== undefined) onIdle(() => draft.open(file));
}

/** Opens sketchi's window, and resolves when it has closed. */
export function runSketchi(file?: string): Promise<void> {
  const preview = new Preview();
  // What a sketch's handlers and timers throw is marked in the editor too.
  const marking = definePlugin({
    name: "sketchi",
    setup(container) {
      const report = container.resolve(ErrorSinkToken);
      container.register(ErrorSinkToken, {
        useValue(error) {
          preview.report(error);
          report(error);
        },
      });
    },
    // So is what Node's own callbacks throw. It would end sketchi, and again at each start, since the draft is kept.
    start(application) {
      const report = (error: unknown): void => application.report(error);
      for (const event of ["uncaughtException", "unhandledRejection"]) {
        process.on(event, report);
        application.scope.own(() => void process.off(event, report));
      }
    },
  });
  return app({ title: "Sketchi", width: 980, height: 680, icon: "pencil-ruler", plugins: [marking] }, () =>
    sketchi(file, preview),
  );
}
