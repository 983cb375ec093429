import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { createBackend } from "@ruiby/backend-web";
import { app, type AppOptions } from "@ruiby/dsl";
import { ExitToken, WarningSinkToken, currentApp, definePlugin, type Application } from "@ruiby/kernel";
import { MemoryStock, stockPlugin } from "@ruiby/plugins-persist";
import { expect, onTestFinished, vi } from "vitest";
import type { Mirror } from "../../src/mirror/mirror.js";
import type { WebPeer } from "../../src/mirror/peer.js";
import { FakePage } from "./fake-page.js";

export interface Served {
  readonly url: string;
  readonly application: Application;
  readonly mirror: Mirror;
  /** What the app has reported. A test that expects some takes them out. */
  readonly errors: unknown[];
  readonly warnings: string[];
  /** Connects a new page. */
  open(headers?: Record<string, string>): Promise<FakePage>;
}

type Options = AppOptions & { readonly env?: Record<string, string> };

/** Makes the backend, and catches the URL that it prints. */
const printingTo =
  (printed: string[]): typeof createBackend =>
  async (options) => {
    const spy = vi.spyOn(fs, "writeSync").mockImplementation((_file, text) => printed.push(String(text)));
    syncBuiltinESMExports();
    try {
      return await createBackend(options);
    } finally {
      spy.mockRestore();
      syncBuiltinESMExports();
    }
  };

/** Runs an app in this process, as a user would start it, until the running test ends. It must report no error. */
export async function served(build: () => void, { env, ...options }: Options = {}): Promise<Served> {
  const settings = { RUIBY_WEB_OPEN: "0", RUIBY_WEB_LINGER: "forever", RUIBY_WEB_PORT: "", RUIBY_WEB_SECRET: "" };
  for (const [name, value] of Object.entries({ ...settings, ...env })) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const [printed, errors, warnings]: [string[], unknown[], string[]] = [[], [], []];
  const sinks = definePlugin({
    name: "sinks",
    setup(container) {
      container.register(WarningSinkToken, { useValue: (text) => warnings.push(text) });
      container.register(ExitToken, { useValue: () => {} });
    },
  });
  const plugins = [sinks, stockPlugin(new MemoryStock())];
  const application = await new Promise<Application>((resolve, reject) => {
    app({ backend: printingTo(printed), plugins, onError: (error) => errors.push(error), ...options }, () => {
      build();
      resolve(currentApp());
    }).catch(reject);
  });
  application.flush();
  onTestFinished(async () => {
    application.close();
    await application.closed;
    expect(errors).toEqual([]);
  });
  const url = printed.join("").trim();
  const { mirror } = application.mainWindow!.peer as WebPeer;
  return { url, application, mirror, errors, warnings, open: (headers) => new FakePage(url).connect(headers) };
}

/** The same, with a page that shows it. */
export async function shown(build: () => void, options?: Options): Promise<Served & { page: FakePage }> {
  const running = await served(build, options);
  return { ...running, page: await running.open() };
}
