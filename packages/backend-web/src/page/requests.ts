import type { PageActions } from "../protocol/actions.js";
import type { Request } from "../protocol/messages.js";
import { capture } from "./capture.js";
import type { Desk } from "./desk.js";
import { showToast } from "./notices.js";
import { uploadEntries } from "./upload.js";
import type { WindowView } from "./widgets/window.js";

type Answer = PageActions["answer"]["value"];

/** A browser may refuse while the page lacks the focus, or until the user clicks. */
function copy(text: string): Promise<void> {
  return navigator.clipboard.writeText(text).catch(() => showToast("The browser did not let the app copy this:", text));
}

function notify(title: string, body: string): void {
  const permission = "Notification" in globalThis ? Notification.permission : "denied";
  if (permission === "granted") new Notification(title, { body });
  else showToast(title, body);
  if (permission === "default") void Notification.requestPermission();
}

function openTab(url: string): void {
  // With "noopener" there would be no telling whether the browser has blocked it.
  const tab = open("", "_blank");
  if (!tab) return showToast("Open the link", url, url);
  tab.opener = null;
  tab.location.href = url;
}

async function perform(desk: Desk, request: Request): Promise<Answer | void> {
  if (request.type === "copy") return copy(request.text);
  if (request.type === "paste") return navigator.clipboard.readText();
  if (request.type === "notify") return notify(request.title, request.body);
  if (request.type === "open") return openTab(request.url);
  // Fonts and pictures that are loading may yet move things.
  await Promise.allSettled(desk.errands);
  desk.frame();
  const view = desk.views.get(request.id);
  if (!view?.visible) return null;
  if (request.type === "bounds") return view.window.shownAt(view.element);
  return uploadEntries([new File([await capture(view as WindowView, request.area, request.scale)], "window.png")]);
}

/** Does what the app has asked. What fails is answered with `null`, and the app knows what that means for each. */
export async function answer(desk: Desk, request: Request & { readonly ticket: number }): Promise<void> {
  const value = await perform(desk, request).catch(() => null);
  desk.link.say(0, "answer", { ticket: request.ticket, value: value ?? null });
}
