// What the page itself has to say.
import { make } from "./dom.js";
import type { LineState } from "./link.js";

const TOAST_TIME = 6000;
const STATES: Record<Exclude<LineState, "open">, readonly [text: string, remedy?: string]> = {
  broken: ["The connection to the app is lost. Trying again…"],
  replaced: ["The app is now open in another tab.", "Use it here"],
  ended: ["The app has closed. You can close this tab."],
  refused: ["The app has refused a message from this page.", "Reload"],
};

let banner: HTMLElement | undefined;
let toasts: HTMLElement | undefined;

export function showLineState(state: LineState): void {
  if (banner?.dataset.state === state) return;
  banner?.remove();
  banner = undefined;
  if (state === "open") return;
  const [text, remedy] = STATES[state];
  banner = make("div", "banner", document.body);
  banner.role = "alert";
  banner.dataset.state = state;
  make("span", "", banner).textContent = text;
  if (remedy) Object.assign(make("button", "", banner), { textContent: remedy, onclick: () => location.reload() });
}

/** With `url`, the title is a link. */
export function showToast(title: string, body: string, url?: string): void {
  const toast = make("div", "toast", (toasts ??= make("div", "toasts", document.body)));
  toast.role = "status";
  const heading = make(url ? "a" : "strong", "", toast);
  heading.textContent = title;
  if (url) Object.assign(heading, { href: url, target: "_blank", rel: "noopener noreferrer" });
  make("div", "", toast).textContent = body;
  setTimeout(() => toast.remove(), TOAST_TIME);
}
