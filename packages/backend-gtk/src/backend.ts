import { parseFont, type Backend, type BackendOptions, type PeerContext, type PeerTable } from "@ruiby/kernel";
import { announce } from "./common/announce.js";
import { isRightToLeft } from "./common/direction.js";
import { focus, focusAndRaise } from "./common/focus.js";
import { keepFocusAfterMenu } from "./common/menu-focus.js";
import { common } from "./common/setters.js";
import { addStyleSheet } from "./common/style-sheet.js";
import { applyAppearance } from "./desktop/appearance.js";
import { nameProgram } from "./desktop/identity.js";
import { desktopOf } from "./desktop/services.js";
import { openDisplay } from "./native/display.js";
import { nextFrame } from "./native/frames.js";
import { Gdk, Gtk, loadGtk } from "./native/gi.js";
import { holdLoop, wakeLoop } from "./native/loop.js";
import { boundsOf, windowOf } from "./native/widget-tree.js";
import { GtkPeer, type Definition, type Host, type PeerDefinition } from "./peer.js";
import { capture } from "./services/capture.js";
import { choose, chooseFont } from "./services/choosers.js";
import { clipboard } from "./services/clipboard.js";
import { liveFocus } from "./services/live-focus.js";
import { widgetAtPointer } from "./services/pointer.js";
import { isDark } from "./versions/color-scheme.js";
import { gtkVersion } from "./versions/version.js";
import { definitions } from "./widgets/index.js";
import { rawWidget } from "./widgets/raw.js";

// Without a compositor nothing is translucent, and a shadow, a gap or a round corner shows as black.
const FLAT_POPOVERS =
  "popover > contents { box-shadow: none; border-radius: 0; } popover { margin: 0; background: @theme_bg_color; }";

let appCount = 0;
let commitsWait = false;

/** Runs `update`, and leaves new windows unshown until the end of the tick, when their builders have finished. */
export function withoutShowing(update: () => void): void {
  commitsWait = true;
  try {
    update();
  } finally {
    commitsWait = false;
  }
}

/** Makes the backend of one app. `mainWindow` stands in for the usual peer of its first window. */
export function gtkBackend(options: BackendOptions, mainWindow?: Definition<"window">): Backend<GtkPeer> {
  loadGtk();
  if (options.identity) nameProgram(options.identity);
  openDisplay();
  applyAppearance(options);
  const host: Host = {
    styleClass: `ruiby-app-${++appCount}`,
    windowGroup: new Gtk.WindowGroup(),
    scale: options.scale ?? 1,
    font: options.font ? parseFont(options.font) : {},
    isTesting: options.testing === true,
    windows: new Set(),
    atCommit: new Set(),
    atEachCommit: new Set(),
    beforeRemoval: new Set(),
    warn: options.warn,
  };
  let nextWindow = mainWindow ?? definitions.window;
  const window: Definition<"window"> = (tools) => {
    const definition = nextWindow;
    nextWindow = definitions.window;
    return definition(tools);
  };
  const peers = Object.entries({ ...definitions, gtkWidget: rawWidget, window }).map(([kind, definition]) => [
    kind,
    (context: PeerContext<object, object, GtkPeer>) =>
      new GtkPeer(definition as PeerDefinition<object, object>, context, host),
  ]);
  const choosers = new Set<() => void>();
  const isFlat = !options.testing && !Gdk.Display.getDefault()!.isComposited();
  const removeStyle = isFlat ? addStyleSheet(host, FLAT_POPOVERS) : undefined;
  const desktop = desktopOf(options);
  const releaseLoop = holdLoop();

  function commit(): void {
    if (commitsWait) return queueMicrotask(commit);
    wakeLoop();
    for (const work of host.atCommit) {
      host.atCommit.delete(work);
      work();
    }
    for (const work of host.atEachCommit) work();
  }

  return {
    name: "gtk",
    edition: 2,
    peers: Object.fromEntries(peers) as PeerTable<GtkPeer>,
    common,
    interactive: !options.testing,
    direction: isRightToLeft() ? "rtl" : "ltr",
    get versions() {
      const { gtkThemeName, gtkFontName } = Gtk.Settings.getDefault()!;
      return {
        renderer: `GTK ${gtkVersion()}`,
        theme: `${gtkThemeName} ${isDark() ? "dark" : "light"}`,
        fonts: gtkFontName,
      };
    },
    // Under test, the probe says which window is in front.
    focus(peer) {
      (options.testing ? focus : focusAndRaise)(peer);
      keepFocusAfterMenu(peer.root);
    },
    liveFocus,
    announce,
    commit,
    capture,
    clipboard,
    desktop,
    widgetAtPointer,
    async bounds({ native }) {
      await nextFrame(native);
      return boundsOf(native);
    },
    addStyle: (css) => addStyleSheet(host, css),
    choose: (request, window) => choose(request, window ? windowOf(window.native) : null, choosers),
    chooseFont: (request, window) => chooseFont(request, window ? windowOf(window.native) : null, choosers),
    probe: async () => (await import("./probe/index.js")).createProbe(host),
    dispose() {
      for (const cancel of choosers) cancel();
      // The program may go on with no loop to send the requests that take its windows off the screen.
      Gdk.Display.getDefault()!.flush();
      desktop.end();
      removeStyle?.();
      releaseLoop();
    },
  };
}
