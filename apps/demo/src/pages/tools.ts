import {
  DynVar,
  askFileToRead,
  button,
  buttoni,
  entry,
  exe,
  flow,
  flowi,
  frame,
  guiInvoke,
  guiInvokeWait,
  label,
  log,
  pasteText,
  ruibyRequire,
  scopeSignal,
  script,
  sourceEditor,
  stack,
  stacki,
  terminal,
  thread,
  video,
} from "@ruiby/dsl";
import { ASSETS } from "../assets.js";

const SOURCE = `// An editor for code.
const square = (x) => x * x;
console.log(square(12));
`;

function countPrimes(): Promise<unknown> {
  return thread(new URL("count-primes.js", ASSETS), { data: 2_000_000, calls: { log } }).done;
}

function callBack(): void {
  AbortSignal.any([AbortSignal.timeout(300), scopeSignal()]).addEventListener("abort", () =>
    guiInvoke(() => log("Back in the window's scope")),
  );
  void guiInvokeWait(() => 6 * 7).then((answer) => log("guiInvokeWait gave", answer));
}

function addTransfers(): void {
  const [note, hint] = [new DynVar(""), new DynVar("Drop files or text here")];
  frame("onDrop, onFocus", { onDrop: ({ files, text }) => (note.value = files.join(", ") || text) }, () => {
    label(hint);
    flowi(() => {
      entry(note, {
        name: "Dropped",
        onFocus: (focused) => (hint.value = focused ? "Or type" : "Drop files or text here"),
      });
      buttoni("pasteText", async () => (note.value = await pasteText()));
    });
  });
}

export function toolsPage(): void {
  const source = new DynVar(SOURCE);
  const clip = new DynVar("");
  flow({ spacing: 10 }, () => {
    stack(() => {
      sourceEditor(source, { name: "Source", lang: "js", height: 90 });
      script("script", { greeting: "Hello" }, ({ greeting }) => {
        button("Greet", () => exe(process.execPath, ["-p", "process.argv[1]", "--", greeting]));
        button("Run the code", () => exe(process.execPath, ["-e", source]));
      });
    });
    stacki({ spacing: 10, width: 300 }, () => {
      frame("video", () => {
        const player = video(clip, { name: "Video", height: 120 });
        buttoni("Play a file…", { icon: "film" }, async () => {
          clip.value = (await askFileToRead()) ?? clip.value;
          if (clip.value) player.play();
        });
      });
      flowi(() => {
        button("terminal", () => terminal({ source }));
        button("ruibyRequire", async () => log(Object.keys(await ruibyRequire("yaml"))));
      });
      flowi(() => {
        button("thread", countPrimes);
        button("guiInvoke", callBack);
      });
      addTransfers();
    });
  });
}
