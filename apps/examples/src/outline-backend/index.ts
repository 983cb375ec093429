import type { Backend, BackendFactory } from "@ruiby/kernel";
import type { Line } from "./line.js";
import { peers } from "./peers.js";

/** A backend that shows the core primitives as an outline. It calls `print` whenever that changes. */
export function outlineBackend(print: (outline: string) => void = console.log): BackendFactory {
  return (): Backend<Line> => {
    const windows = new Set<Line>();
    let printed = "";

    function refresh(): void {
      for (const window of windows) window.focus ??= window.controls()[0];
      const outline = [...windows].join("\n");
      if (outline && outline !== printed) print((printed = outline));
    }

    return {
      name: "outline",
      peers: {
        ...peers,
        window(context) {
          const window = peers.window!(context);
          windows.add(window);
          return Object.assign(window, { destroy: () => windows.delete(window) });
        },
      },
      common: {
        enabled: (line, enabled) => (line.enabled = enabled),
        visible: (line, visible) => (line.visible = visible),
        tooltip: (line, tooltip) => (line.tooltip = tooltip),
      },
      focus(line) {
        line.window.focus = line.controls()[0] ?? line.window.focus;
      },
      commit: refresh,
      dispose: () => windows.clear(),
      probe: async () => (await import("./probe.js")).createProbe(windows, refresh),
    };
  };
}
