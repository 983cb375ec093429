// Hands the browser's events of the mouse, the wheel and the finger to the pointer.
import type { Desk } from "../desk.js";
import { viewAt } from "../view/node.js";
import { modifiersOf } from "./keyboard.js";
import type { Aim } from "./pointer.js";

/** The pixels of one notch of a wheel, and the least that any system gives for one. */
const NOTCH = { usual: 120, least: 50 };
const LINES_PER_NOTCH = 3;

function aimOf(event: MouseEvent): Aim {
  const at = { x: event.clientX, y: event.clientY };
  // A finger's events all go to where it first touched.
  const target = event.type.startsWith("pointer") ? document.elementFromPoint(at.x, at.y) : event.target;
  return { ...modifiersOf(event), at, target: target instanceof Element ? target : document.body };
}

const notchesIn = (pixels: number): number =>
  Math.abs(pixels) < NOTCH.least ? pixels / NOTCH.usual : Math.round(pixels / NOTCH.usual) || Math.sign(pixels);

function listenForWheel({ pointer, element }: Desk): void {
  const spare = { x: 0, y: 0 };
  function turn(event: WheelEvent): void {
    const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : NOTCH.usual / LINES_PER_NOTCH;
    const given = [event.deltaX * unit, event.deltaY * unit] as const;
    const [x, y] = event.shiftKey && given[0] === 0 ? [given[1], 0] : given;
    const [dx, dy] = [notchesIn(x), notchesIn(y)];
    const steps = { x: Math.trunc(spare.x + dx), y: Math.trunc(spare.y + dy) };
    Object.assign(spare, { x: spare.x + dx - steps.x, y: spare.y + dy - steps.y });
    // With Ctrl it zooms the page, unless a drawing has a use for that.
    if (event.ctrlKey && viewAt(event.target)?.kind !== "drawing") return;
    if (pointer.wheel({ ...aimOf(event), dx, dy, steps, pixels: { x, y } })) event.preventDefault();
  }
  element.addEventListener("wheel", turn, { passive: false });
}

/** A tap comes as mouse events too. Only what is dragged needs the finger itself. */
function listenForFinger({ pointer, element }: Desk): void {
  let finger: number | undefined;
  element.addEventListener("pointerdown", (event) => {
    if (event.pointerType === "mouse" || !event.isPrimary || !(event.target as Element).closest(".drags")) return;
    event.preventDefault();
    finger = event.pointerId;
    pointer.press(aimOf(event), 1, 1);
  });
  addEventListener("pointermove", (event) => event.pointerId === finger && pointer.move(aimOf(event)));
  for (const type of ["pointerup", "pointercancel"] as const) {
    addEventListener(type, (event) => {
      if (event.pointerId !== finger) return;
      finger = undefined;
      if (type === "pointerup") pointer.release(aimOf(event), 1);
      else pointer.cancel();
    });
  }
}

export function listenForMouse(desk: Desk): void {
  const { pointer, element } = desk;
  let isBrowsers = false;
  element.addEventListener("mousedown", (event) => {
    if (event.button > 2) return;
    desk.notePlace();
    isBrowsers = pointer.press(aimOf(event), event.button + 1, ((Math.max(1, event.detail) - 1) % 3) + 1) === "browser";
    if (!isBrowsers) event.preventDefault();
  });
  addEventListener("mousemove", (event) => {
    // The release was lost, as it is to the browser's own menu.
    if (event.buttons === 0 && pointer.holder) pointer.cancel();
    pointer.move(aimOf(event));
  });
  addEventListener("mouseup", (event) => {
    // Linux would paste into the focused field, wherever the pointer is.
    if (event.button === 1 && !isBrowsers) event.preventDefault();
    pointer.release(aimOf(event), event.button + 1);
    desk.notePlace();
  });
  document.documentElement.addEventListener("mouseleave", () => pointer.leave());
  element.addEventListener("contextmenu", (event) => isBrowsers || event.preventDefault());
  element.addEventListener("dragstart", (event) => event.preventDefault());
  element.addEventListener("click", (event) => {
    const view = viewAt(event.target)?.lineage.find((one) => one.id > 0);
    if (!view || view.kind === "video") return;
    event.preventDefault();
    // A screen reader clicks without a pointer. A check box takes back its own change after this event.
    if (event.detail === 0 && view.enabled) setTimeout(() => view.activate?.());
  });
  listenForWheel(desk);
  listenForFinger(desk);
}
