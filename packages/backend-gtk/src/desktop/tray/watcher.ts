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

  async function hasPanel(): Promise<boolean> {
    await (registration ??= bus.call(WATCHER, "RegisterStatusNotifierItem", [string(bus.uniqueName)], "()"));
    if (isClosed()) return false;
    const question = [string(NAME), string("IsStatusNotifierHostRegistered")];
    return (await bus.call({ ...WATCHER, interface: PROPERTIES }, "Get", question, "(v)"))[0] === true;
  }

  async function look(): Promise<void> {
    const thisLook = ++latestLook;
    const isAvailable = await hasPanel().catch(() => undefined);
    if (thisLook !== latestLook || isClosed()) return;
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
