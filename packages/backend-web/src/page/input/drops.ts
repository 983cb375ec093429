import type { Point } from "@ruiby/kernel";
import { dropTaker } from "@ruiby/kernel/input";
import { TEST_URIS } from "../../probe/calls.js";
import type { Desk } from "../desk.js";
import { showToast } from "../notices.js";
import { uploadEntries } from "../upload.js";
import { viewAt } from "../view/node.js";
import type { View } from "../view/view.js";

const URI_TYPES = ["text/uri-list", TEST_URIS];

function aim({ target, clientX: x, clientY: y, dataTransfer }: DragEvent): { taker?: View; field?: View; at: Point } {
  const [view, types, at] = [viewAt(target), dataTransfer?.types ?? [], { x, y }];
  const under = view && !view.window.isBlocked ? view.lineage.filter(({ enabled }) => enabled) : [];
  const field = under.find((one) => one.takesTextAt?.(at));
  const hasUris = ["Files", ...URI_TYPES].some((type) => types.includes(type));
  const around = under.filter(({ props }) => props.takesDrops);
  return { taker: dropTaker(around, field, hasUris), field: types.includes("text/plain") ? field : undefined, at };
}

/** All that it needs of `data` is read at once, as the browser empties that after the event. */
async function hand(taker: View, data: DataTransfer): Promise<void> {
  const text = data.getData("text/plain");
  const uris = URI_TYPES.flatMap((type) => data.getData(type).split(/\r?\n/)).filter(Boolean);
  const entries = Array.from(data.items, (item) => item.webkitGetAsEntry() ?? item.getAsFile()).filter((one) => !!one);
  try {
    const upload = entries.length > 0 ? await uploadEntries(entries) : null;
    taker.act("drop", { upload, uris, text });
  } catch (error) {
    showToast("The files could not be copied to the app.", (error as Error).message);
  }
}

export function listenForDrops(desk: Desk): void {
  let signed: View | undefined;
  function sign(view: View | undefined): void {
    signed?.element.classList.remove("takes-drop");
    (signed = view)?.element.classList.add("takes-drop");
  }
  // Even where nothing takes a drop, the browser must not leave the app for the file.
  for (const type of ["dragenter", "dragover"] as const) {
    addEventListener(type, (event) => {
      const { taker, field } = aim(event);
      event.preventDefault();
      event.dataTransfer!.dropEffect = (taker ?? field) ? "copy" : "none";
      sign(taker ?? field);
    });
  }
  addEventListener("dragleave", ({ relatedTarget }) => relatedTarget ?? sign(undefined));
  addEventListener("drop", (event) => {
    const { taker, field, at } = aim(event);
    event.preventDefault();
    sign(undefined);
    if (taker) desk.waitFor(hand(taker, event.dataTransfer!));
    else field?.onDropText!(event.dataTransfer!.getData("text/plain"), at);
  });
}
