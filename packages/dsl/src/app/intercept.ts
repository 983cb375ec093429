import type { Application } from "@ruiby/kernel";
import type { AppOptions } from "./app.js";

/** Starts an app in place of `app()`, and resolves when it has closed. `open` makes its main window. */
export type Interceptor = (options: AppOptions, open: (app: Application, options: AppOptions) => void) => Promise<void>;

/** Lets `launch` take over the next `app()` of a program that knows nothing of tests. */
export const interception: { next: Interceptor | undefined } = { next: undefined };
