// Each service loads on its first use, so an app that has none pays for none.
import type { BackendOptions, Desktop, TrayIcon } from "@ruiby/kernel";
import { holdLoop } from "../native/loop.js";
import type { Notifier } from "./notifications.js";

/** The app, as the desktop is to know it. */
export interface Sender {
  readonly id: string;
  readonly name: string;
  readonly warn: (message: string) => void;
}

/** What an app asked for just before it closed is still done. */
async function whileLoopTurns(work: () => Promise<void>): Promise<void> {
  const release = holdLoop();
  try {
    await work();
  } finally {
    release();
  }
}

export function desktopOf({ identity, warn }: BackendOptions): Required<Desktop> & { end(): void } {
  const sender: Sender = { id: "ruiby", name: "Ruiby", ...identity, warn };
  let notifier: Promise<Notifier> | undefined;
  return {
    notify(notice, icon) {
      notifier ??= import("./notifications.js").then(({ Notifier }) => new Notifier(sender));
      return whileLoopTurns(async () => (await notifier!).notify(notice, icon));
    },
    openUri: (uri) => whileLoopTurns(async () => (await import("./open-uri.js")).openUri(uri)),
    addTrayIcon(state, listener): TrayIcon {
      const item = import("./tray/item.js").then(({ StatusItem }) => new StatusItem(sender, state, listener));
      return {
        update: (next) => void item.then((made) => made.update(next)),
        remove: () => void item.then((made) => made.remove()),
      };
    },
    end: () => void notifier?.then((made) => made.end()),
  };
}
