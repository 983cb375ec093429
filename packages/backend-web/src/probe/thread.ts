// Drives Chromium. It is a thread of its own so that a test can wait for it without `await`, as `ui.read` has to.
import { workerData, type MessagePort } from "node:worker_threads";
import type { Browser, CDPSession, Page } from "playwright-core";
import type { ThreadCall, ThreadReply } from "./calls.js";

interface Tab {
  readonly page: Page;
  readonly session: CDPSession;
  readonly scale: number;
  readonly faults: string[];
  isFree: boolean;
}

const { port, blockingPort, signal, screen, library } = workerData as {
  port: MessagePort;
  blockingPort: MessagePort;
  signal: Int32Array;
  screen: { width: number; height: number };
  library: string;
};
const tabs: Tab[] = [];
let browser: Promise<Browser> | undefined;

async function launch(executablePath: string): Promise<Browser> {
  const { chromium } = ((await import(library)) as { default: typeof import("playwright-core") }).default;
  // A part of a tile that is painted again may differ at its rounded corners, and a golden must not.
  const args = [
    "--disable-partial-raster",
    "--disable-lcd-text",
    "--disable-gpu",
    "--disable-quic",
    "--autoplay-policy=no-user-gesture-required",
  ];
  return chromium.launch({ executablePath, args, handleSIGINT: false, handleSIGTERM: false, handleSIGHUP: false });
}

async function newTab(program: string, scale: number): Promise<Tab> {
  const context = await (
    await (browser ??= launch(program))
  ).newContext({ viewport: screen, deviceScaleFactor: scale, permissions: ["clipboard-read", "clipboard-write"] });
  const page = await context.newPage();
  const tab: Tab = { page, session: await context.newCDPSession(page), scale, faults: [], isFree: false };
  page.on("pageerror", (error) => tab.faults.push(error.stack ?? error.message));
  page.on("console", (line) => /Content Security Policy/.test(line.text()) && tab.faults.push(line.text()));
  tabs.push(tab);
  return tab;
}

async function perform(call: ThreadCall): Promise<unknown> {
  if (call.type === "quit") return (await browser)?.close();
  if (call.type === "open") {
    // A tab takes longer to open than most tests take to run.
    const tab =
      tabs.find(({ isFree, scale }) => isFree && scale === call.scale) ?? (await newTab(call.program, call.scale));
    tab.isFree = false;
    await tab.page.goto(call.url);
    await tab.page.evaluate("navigator.clipboard.writeText('')");
    tab.faults.length = 0;
    return tabs.indexOf(tab);
  }
  const tab = tabs[call.tab]!;
  if (call.type === "release") return void (tab.isFree = true);
  const result = await tab.session.send(call.method as never, call.params as never);
  if (tab.faults.length > 0) throw new Error(`The page failed: ${tab.faults.splice(0).join("\n")}`);
  return result;
}

for (const from of [port, blockingPort]) {
  from.on("message", ({ id, call }: { id: number; call: ThreadCall }) => {
    const reply = (outcome: Omit<ThreadReply, "id">): void => {
      from.postMessage({ id, ...outcome });
      if (from !== blockingPort) return;
      Atomics.store(signal, 0, id);
      Atomics.notify(signal, 0);
    };
    perform(call).then(
      (result) => reply({ result }),
      (error: Error) => reply({ error: error.message }),
    );
  });
}
