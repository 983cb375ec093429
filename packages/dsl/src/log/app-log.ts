import {
  ApplicationToken,
  asPart,
  token,
  widgetOf,
  withDefaults,
  type Application,
  type CommonOptions,
  type DependencyContainer,
  type Token,
} from "@ruiby/kernel";
import { textArea, type TextAreaHandle, type TextAreaOptions } from "../text/text-area.js";
import { createWindow } from "../windows/create-window.js";
import { BoundedText } from "./bounded-text.js";

/** Adds a read-only view that follows the end of a text. */
export function addLogView(log: BoundedText, options: TextAreaOptions | undefined): TextAreaHandle {
  return asPart(textArea)(
    log.text,
    withDefaults({ name: "Log", editable: false, monospace: true, follow: true }, options),
  );
}

/** An app's log. It shows in the app's own log widgets, or else in a window that opens at the first line. */
export class AppLog {
  readonly #text = new BoundedText();
  #views = 0;

  constructor(private readonly app: Application) {}

  write(line: string): void {
    this.append(`${line}\n`);
  }

  append(text: string): void {
    this.#text.append(text);
    // The builder that is running may yet add a log widget.
    if (this.#views === 0) queueMicrotask(() => this.#openWindow());
  }

  addView(options?: CommonOptions): TextAreaHandle {
    const view = addLogView(this.#text, options);
    this.#views++;
    widgetOf(view).own(() => this.#views--);
    return view;
  }

  #openWindow(): void {
    const { app } = this;
    if (this.#views > 0 || app.isClosed || !app.mainWindow) return;
    if (!app.backend.peers.textView) return;
    try {
      createWindow(app, { title: "Log", width: 640, height: 260 }, () => this.addView(), "log");
    } catch (error) {
      // An override of textArea has failed. The error sink would only try this window again.
      console.error(error);
    }
  }
}

export const AppLogToken: Token<AppLog> = token("log");

export function provideLog(container: DependencyContainer): void {
  container.register(AppLogToken, { useValue: new AppLog(container.resolve(ApplicationToken)) });
}
