import type { Bindable } from "../bindable.js";
import type { Widget } from "./widget.js";

type AnyWidget = Widget<Record<string, unknown>>;

/** So many changes in one tick are a burst, of which only the last will ever show. */
const BURST = 32;

/** Makes a property follow a variable. In a burst it stops following, and catches up when it is next needed. */
export function bindProperty(widget: AnyWidget, name: string, source: Bindable<unknown>): void {
  const { sync } = widget.app;
  let round = sync.rounds;
  let changes = 0;
  widget.follow(name, source, (value) => {
    widget.set(name, value);
    if (round !== sync.rounds) [round, changes] = [sync.rounds, 0];
    if (++changes === BURST) pause(widget, name, source);
  });
}

/** The property becomes a getter that resumes, so that nothing can read a stale value. */
function pause(widget: AnyWidget, name: string, source: Bindable<unknown>): void {
  const { props } = widget;
  const last = props[name];
  let isPaused = true;
  const resume = (): unknown => {
    if (isPaused) widget.scope.guard(() => bindProperty(widget, name, source));
    return props[name];
  };
  widget.release(name);
  Object.defineProperty(props, name, { get: resume });
  // Following anything under this name, as resuming does, ends the pause.
  widget.own(() => {
    isPaused = false;
    Object.defineProperty(props, name, { value: last, writable: true });
  }, name);
  widget.app.sync.beforeFlush(resume);
}
