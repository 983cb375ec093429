import type { Input, Probe } from "@ruiby/kernel";
import type { Line } from "./line.js";

function pressKey(window: Line, key: string, shift: boolean): void {
  const controls = window.controls();
  const index = controls.indexOf(window.focus!);
  const focused = controls[index];
  if (key === "Tab") window.focus = controls.at(shift ? Math.max(0, index) - 1 : (index + 1) % controls.length);
  else if (key === "ArrowUp" || key === "ArrowDown")
    window.focus = controls[index + (key === "ArrowUp" ? -1 : 1)] ?? focused;
  else if (key === " " || key === "Enter") (focused?.press ?? focused?.type)?.(key);
  else focused?.type?.(key);
}

/** Lets tests drive the outline. Each line is one pixel high, so a point's `y` says which line it is on. */
export function createProbe(windows: ReadonlySet<Line>, refresh: () => void): Probe<Line> {
  let hovered: Line | undefined;

  function deliver(window: Line, input: Input): void {
    if (input.type === "move") hovered = window.lines()[input.to.y];
    else if (input.type === "close") window.close?.();
    else if (input.type === "character") pressKey(window, input.character, false);
    else if (input.type === "key" && !input.chord.control) pressKey(window, input.chord.key, input.chord.shift);
    else if (input.type === "click" && input.button === 1 && window.controls().includes(hovered!)) {
      window.focus = hovered;
      for (let count = 0; count < input.count; count++) hovered!.press?.();
    }
  }

  return {
    read(line) {
      const visible = line.is("visible");
      const side = visible ? 1 : 0;
      const bounds = { x: 0, y: visible ? line.window.lines().indexOf(line) : 0, width: side, height: side };
      const focused = line.window.focus === line;
      return { ...line.shown, tooltip: line.tooltip, enabled: line.is("enabled"), visible, focused, bounds };
    },
    children: (line) => line.children,
    async send(window, input) {
      const dialog = [...windows].findLast(({ modal }) => modal);
      if ((dialog ?? window) === window) deliver(window, input);
      refresh();
    },
    // Every setter has done its work by the time it returns.
    settle: async () => {},
  };
}
