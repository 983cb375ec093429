// The page's side of a test. It reads the real elements, and leaves input to the browser.
import type { Point, Rect } from "@ruiby/kernel";
import { NO_RECT, centered } from "@ruiby/kernel/layout";
import type { PageProbe, Sighting } from "../probe/calls.js";
import type { Update } from "../protocol/messages.js";
import type { Desk } from "./desk.js";
import { viewAt } from "./view/node.js";
import type { View } from "./view/view.js";
import type { WindowView } from "./widgets/window.js";

function sight(view: View): Sighting {
  const { element, window, host } = view;
  const visible = view.visible && element.checkVisibility();
  const popover = window.popovers[0];
  const inside = Array.from(host.slot.children, viewAt).filter((child) => child?.parent === host);
  return {
    enabled: !element.classList.contains("is-disabled"),
    visible,
    focused: view.focused && (!popover || popover.parent?.kind === "combo"),
    bounds: visible ? window.shownAt(element) : NO_RECT,
    tooltip: element.title,
    children: inside.filter((child) => !host.pieces.includes(child!)).map((child) => child!.id),
    ...view.read(),
  };
}

/** Under test, all windows lie over each other in the corner of the page. */
function pose(desk: Desk, window: WindowView | undefined): Rect | undefined {
  for (const { frame } of desk.windows) frame.pose(window ? "away" : undefined);
  if (!window?.visible) return undefined;
  const stand = (owner: WindowView, area: Rect): void => {
    const dialogs = [...desk.windows].filter(({ props }) => props.owner === owner.id);
    owner.frame.pose(area, dialogs.length > 0);
    for (const dialog of dialogs) stand(dialog, centered(area, dialog.rect.width, dialog.rect.height));
  };
  stand(window, window.box);
  return window.box;
}

/** Scrolls the page to a point of a window that is larger than the screen. */
function reach({ x, y }: Point): Point {
  const far = (at: number, now: number, room: number): number => (at < now || at >= now + room ? at - room / 2 : now);
  scrollTo(far(x, scrollX, innerWidth), far(y, scrollY, innerHeight));
  return { x: x - scrollX, y: y - scrollY };
}

export function installProbe(desk: Desk): void {
  const { link, views } = desk;
  const windowOf = (id: number): WindowView | undefined => views.get(id)?.window;
  let aimed: WindowView | undefined;
  // The test and a capture of the app's own may wait at once.
  const waiting: (() => void)[] = [];
  desk.watchers.add(() => waiting.splice(0).forEach((wake) => wake()));
  // A desktop gives a blocked window no keys, and the browser would give them to the dialog.
  const swallow = (event: Event): void => {
    if (!aimed?.isBlocked || aimed.destroyed) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  addEventListener("keydown", swallow, { capture: true });

  function catchUp(updates: readonly string[]): void {
    for (const text of updates) link.take(JSON.parse(text) as Update);
  }

  const probe: PageProbe = {
    async rest(update) {
      while (link.seen < update) await new Promise<void>((resolve) => waiting.push(resolve));
      while (desk.errands.size > 0) await Promise.allSettled(desk.errands);
      desk.notePlace();
      desk.frame();
      return link.said;
    },
    look(updates) {
      catchUp(updates);
      return Object.fromEntries(Array.from(views, ([id, view]) => [id, sight(view)]));
    },
    lookAtPart(updates, id, part) {
      catchUp(updates);
      const view = views.get(id);
      const { element, ...contents } = view?.readPart?.(part) ?? {};
      const visible = Boolean(view?.visible && element?.checkVisibility());
      return {
        ...contents,
        enabled: view?.enabled,
        visible,
        bounds: visible ? view!.window.shownAt(element!) : NO_RECT,
      };
    },
    aim(id, point, activates) {
      aimed = windowOf(id);
      for (const window of desk.windows) window.frame.element.classList.toggle("is-aimed", window === aimed);
      const { said } = link;
      if (aimed && activates) desk.raise(aimed);
      return { at: point && reach(point), hasRaised: link.said > said };
    },
    reveal(id, part) {
      const view = views.get(id);
      if (!view?.visible) return;
      if (part) view.revealPart?.(part);
      view.scrollIntoView((part && view.readPart?.(part)?.element) ?? undefined);
    },
    resize: (id, { width, height }) => windowOf(id)?.resize({ width, height }),
    close: (id) => windowOf(id)?.askToClose(),
    setState: (id, state, isOn) => windowOf(id)?.setFilling(state, isOn),
    pose: (id) => pose(desk, id === undefined ? undefined : windowOf(id)),
  };
  Object.assign(globalThis, { ruibyProbe: probe });
}
