// GTK by itself does not follow the desktop's choice of light or dark, so it is read from the settings portal.
import { GLib, Gio } from "../native/gi.js";
import { afterGtk, wakeLoop } from "../native/loop.js";
import type { GLibModule, GioModule } from "../native/types.js";
import { sessionBusAddress } from "./bus/address.js";

/** `undefined` stands for no preference. */
export type Preference = "light" | "dark" | undefined;

const PORTAL = "org.freedesktop.portal.Desktop";
const PATH = "/org/freedesktop/portal/desktop";
const SETTINGS = "org.freedesktop.portal.Settings";
const [NAMESPACE, KEY] = ["org.freedesktop.appearance", "color-scheme"];
const PREFERENCES: readonly Preference[] = [undefined, "dark", "light"];

/** The portal wraps the number in one variant or two. */
function preferenceIn(value: GLibModule.Variant): Preference {
  const type = value.getTypeString();
  return type === "v" ? preferenceIn(value.getVariant()) : type === "u" ? PREFERENCES[value.getUint32()] : undefined;
}

function sessionBus(): GioModule.DBusConnection | undefined {
  if (!sessionBusAddress()) return undefined;
  try {
    return Gio.busGetSync(Gio.BusType.SESSION, null);
  } catch {
    return undefined;
  }
}

/** The subscription ends if this is collected. */
let bus: GioModule.DBusConnection | undefined;

/** Reports the preference, and each change of it. Resolves once the portal has answered, or has failed to. */
export function watchDarkPreference(report: (preference: Preference) => void): Promise<void> {
  bus = sessionBus();
  if (!bus) return Promise.resolve();
  const onChange = (...args: unknown[]): void => {
    const change = args[5] as GLibModule.Variant;
    if (change.getTypeString() !== "(ssv)" || change.getChildValue(1).print(false) !== `'${KEY}'`) return;
    const preference = preferenceIn(change.getChildValue(2));
    afterGtk(() => report(preference));
  };
  bus.signalSubscribe(PORTAL, SETTINGS, "SettingChanged", PATH, NAMESPACE, Gio.DBusSignalFlags.NONE, onChange);
  const question = GLib.Variant.parse(null, `('${NAMESPACE}', '${KEY}')`, null, null);
  return new Promise((resolve) => {
    bus!.call(PORTAL, PATH, SETTINGS, "Read", question, null, Gio.DBusCallFlags.NONE, -1, null, (_bus, result) => {
      try {
        const preference = preferenceIn(bus!.callFinish(result).getChildValue(0));
        afterGtk(() => report(preference));
      } catch {
        // There is no portal, or it does not know this setting.
      }
      afterGtk(resolve);
    });
    wakeLoop();
  });
}
