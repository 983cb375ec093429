import { RuibyError, type ImageSource, type Notice } from "@ruiby/kernel";
import { badgeOf } from "./badge.js";
import { Connection, type Remote } from "./bus/connection.js";
import { array, bytes, dictionary, flag, int, string, tuple, uint, type Variant } from "./bus/variants.js";
import { asMarkup } from "./markup.js";
import type { Sender } from "./services.js";

const DAEMON: Remote = {
  name: "org.freedesktop.Notifications",
  path: "/org/freedesktop/Notifications",
  interface: "org.freedesktop.Notifications",
};
const ICON_SIDE = 48;
const DAEMONS_OWN_TIMEOUT = -1;

// The same for every cause, so that it is warned of once.
const NO_DAEMON = "no notification daemon answers on the session bus, so notifications are not shown.";

function imageData(icon: ImageSource, { warn }: Sender): Variant {
  const [hasAlpha, bits, channels] = [true, 8, 4];
  const pixels = bytes(badgeOf(icon, ICON_SIDE, null, warn));
  return tuple(
    int(ICON_SIDE),
    int(ICON_SIDE),
    int(ICON_SIDE * channels),
    flag(hasAlpha),
    int(bits),
    int(channels),
    pixels,
  );
}

/** Sends one app's notifications, in the order in which they were asked for. */
export class Notifier {
  #bus: Promise<Connection> | undefined;
  #waiting = 0;
  #isEnded = false;

  constructor(private readonly sender: Sender) {}

  async notify({ title, body }: Notice, icon: ImageSource | null): Promise<void> {
    const { id, name } = this.sender;
    let isBroken = false;
    this.#waiting++;
    try {
      const bus = await (this.#bus ??= Connection.open());
      // The daemon may have been replaced since the last time.
      const [abilities] = (await bus.call(DAEMON, "GetCapabilities", [], "(as)")) as [string[]];
      const text = abilities.includes("body-markup") ? asMarkup(body) : body;
      const hints = {
        "desktop-entry": () => string(id),
        "image-data": icon ? () => imageData(icon, this.sender) : undefined,
      };
      const content = [string(title), string(text), array("s"), dictionary(hints), int(DAEMONS_OWN_TIMEOUT)];
      await bus.call(DAEMON, "Notify", [string(name), uint(0), string(""), ...content], "(u)");
    } catch (cause) {
      isBroken = true;
      throw new RuibyError(NO_DAEMON, { cause });
    } finally {
      this.#waiting--;
      // After a failure the next one connects anew, since it may be the bus that has gone.
      if (this.#isEnded || isBroken) this.#disconnect();
    }
  }

  /** The connection stays until then, since GNOME takes away the notifications of an app that has left the bus. */
  end(): void {
    this.#isEnded = true;
    this.#disconnect();
  }

  #disconnect(): void {
    if (this.#waiting > 0) return;
    this.#bus?.then(
      (bus) => bus.close(),
      () => {},
    );
    this.#bus = undefined;
  }
}
