import type { Backend, BackendFactory, CommonProps, AllCommonSetters } from "@ruiby/kernel";
import { Editable } from "./editing/editable.js";
import { capture } from "./paint/capture.js";
import { THEME_VERSION } from "./style/revision.js";
import { Toolkit } from "./toolkit.js";
import type { View } from "./view/view.js";
import { peersOf } from "./widgets/peers.js";
import type { WindowView } from "./widgets/window.js";

/** A setter for a property that concerns the widget alone. */
const own =
  <K extends keyof CommonProps>(name: K) =>
  (view: View, value: CommonProps[K]): void => {
    view.props[name] = value;
    view.invalidate();
  };

/** A setter for a property that may restyle all that is inside the widget. */
const cascading =
  <K extends keyof CommonProps>(name: K) =>
  (view: View, value: CommonProps[K]): void => {
    view.props[name] = value;
    view.invalidateAll();
  };

const common: AllCommonSetters<View> = {
  id: cascading("id"),
  name: own("name"),
  width: own("width"),
  height: own("height"),
  margins: own("margins"),
  halign: own("halign"),
  valign: own("valign"),
  bg: own("bg"),
  fg: cascading("fg"),
  font: cascading("font"),
  tooltip: own("tooltip"),
  enabled(view, enabled) {
    cascading("enabled")(view, enabled);
    if (!enabled) Editable.loseSelectionIn(view);
  },
  visible(view, visible) {
    own("visible")(view, visible);
    if (visible && view === view.window) view.toolkit.activate(view.window);
  },
  cssClass: cascading("cssClass"),
  shortcuts: own("shortcuts"),
  takesDrops: own("takesDrops"),
};

/** Makes a backend that needs no display. It draws GTK's default theme, and gives the same pixels on every run. */
export const createBackend: BackendFactory = (options) => {
  const toolkit = new Toolkit(options);
  const backend: Backend<View> = {
    name: "headless",
    edition: 2,
    peers: peersOf(toolkit),
    common,
    focus: (view) => view.window.focus.request(view),
    liveFocus: {
      holder: (window) => window.window.focus.view?.lineage.find((view) => view.widget)?.widget,
      pass: (view, isHeir) => view.window.focus.pass(view, isHeir),
      drop: (window) => window.window.focus.set(undefined, "window"),
      watch: (window, look) => void (window.window.focus.onRest = look),
      isActive: (window) => toolkit.activeWindow === window,
    },
    commit: () => toolkit.requestFrame(),
    dispose: () => toolkit.dispose(),
    interactive: false,
    direction: options.direction,
    versions: {
      renderer: toolkit.renderer,
      theme: options.theme === "dark" ? `${THEME_VERSION} (dark)` : THEME_VERSION,
      look: toolkit.look,
      fonts: toolkit.typesetter.fonts.version,
    },
    capture: (window, area) => capture(window as WindowView, area),
    async bounds(view) {
      toolkit.layOut();
      return view.shownAt();
    },
    addStyle: (css) => toolkit.addStyle(css),
    clipboard: { read: async () => toolkit.clipboard, write: (text) => void (toolkit.clipboard = text) },
    widgetAtPointer(window) {
      toolkit.layOut();
      return window.window.mouse.innermost()?.lineage.find((view) => view.widget)?.widget;
    },
    probe: async () => (await import("./probe.js")).createProbe(toolkit),
  };
  return backend;
};
