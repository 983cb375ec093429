import { RuibyError, messageOf, quote } from "@ruiby/kernel";
import { Gdk, Gio } from "../native/gi.js";
import { afterGtk, wakeLoop } from "../native/loop.js";

/** GIO finds the user's program, or asks the portal, and passes the URL as one argument. */
export function openUri(uri: string): Promise<void> {
  return new Promise((resolve, reject) => {
    // The context lets the program come to the front.
    const context = Gdk.Display.getDefault()!.getAppLaunchContext();
    Gio.AppInfo.launchDefaultForUriAsync(uri, context, null, (_source, result) => {
      try {
        Gio.AppInfo.launchDefaultForUriFinish(result);
        afterGtk(resolve);
      } catch (cause) {
        afterGtk(() => reject(new RuibyError(`cannot open ${quote(uri)}: ${messageOf(cause)}`, { cause })));
      }
    });
    wakeLoop();
  });
}
