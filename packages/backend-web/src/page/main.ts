// The page: it mirrors the widgets of an app that runs in Node, and tells the app what the user does.
import { Desk } from "./desk.js";
import { listenForDrops } from "./input/drops.js";
import { listenForKeys } from "./input/keyboard.js";
import { listenForMouse } from "./input/mouse.js";
import { Link } from "./link.js";
import { showLineState } from "./notices.js";
import { installProbe } from "./probe.js";
import { answer } from "./requests.js";
import { createView } from "./widgets/index.js";

let desk: Desk | undefined;

const link: Link = new Link({
  welcomed(settings) {
    if (desk) return;
    desk = new Desk(link, settings, createView);
    for (const listen of [listenForKeys, listenForMouse, listenForDrops]) listen(desk);
    if (settings.isTesting) installProbe(desk);
  },
  willUpdate: () => desk!.notePlace(),
  update(update) {
    desk!.apply(update);
    for (const request of update.requests ?? []) desk!.waitFor(answer(desk!, request));
  },
  changed(state) {
    showLineState(state);
    desk?.setReachable(state === "open");
  },
});
