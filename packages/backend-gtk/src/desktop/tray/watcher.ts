import { PROPERTIES, type Connection, type Remote } from "../bus/connection.js";
import { string } from "../bus/variants.js";

const NAME = "org.kde.StatusNotifierWatcher";
const WATCHER: Remote = { name: NAME, path: "/StatusNotifierWatcher", interface: NAME };
const BUS: Remote = { name: "org.freedesktop.DBus", path: "/org/freedesktop/DBus", interface: "org.freedesktop.DBus" };

/**
 * Offers the item on `bus` to the watcher, which is the desktop's list of tray icons, and again to each that takes its
 * place. `report` hears whether a panel reads that list: a watcher may run without one.
 */
export function registerWithPanels(
  bus: Connection,
  isClosed: () => boolean,
  report: (isAvailable: boolean) => void,
): void {
  let registration: Promise<unknown> | undefined;
  let reported: boolean | undefined;
  let latestLook = 0;

  async function offerToPanel(isStale: () => boolean): Promise<boolean> {
    const question = [string(NAME), string("IsStatusNotifierHostRegistered")];
    const [hasPanel] = await bus.call({ ...WATCHER, interface: PROPERTIES }, "Get", question, "(v)");
    // A starting waybar misses an item that comes after it has read the list and before it has registered itself.
    if (hasPanel !== true || isStale()) return false;
    await (registration ??= bus.call(WATCHER, "RegisterStatusNotifierItem", [string(bus.uniqueName)], "()"));
    return true;
  }

  async function look(): Promise<void> {
    const thisLook = ++latestLook;
    const isStale = (): boolean => thisLook !== latestLook || isClosed();
    const isAvailable = await offerToPanel(isStale).catch(() => undefined);
    if (isStale()) return;
    if (isAvailable === undefined) registration = undefined;
    if (reported !== Boolean(isAvailable)) report((reported = Boolean(isAvailable)));
  }

  bus.listen(BUS, NAME, () => {
    registration = undefined;
    void look();
  });
  bus.listen(WATCHER, null, (signal) => signal.startsWith("StatusNotifierHost") && void look());
  bus.onLost(() => void look());
  void look();
}
