import { writeSync } from "node:fs";
import type { Backend, BackendOptions, Kind, PeerContext, PeerTable } from "@ruiby/kernel";
import { announce, common } from "./mirror/common.js";
import { Mirror } from "./mirror/mirror.js";
import { WebPeer, type PeerOf } from "./mirror/peer.js";
import { servicesOf } from "./mirror/services.js";
import { Fonts } from "./paint/fonts.js";
import type { Settings } from "./protocol/messages.js";
import { assets } from "./server/assets.js";
import { openBrowser } from "./server/open-browser.js";
import { servingOptions } from "./server/options.js";
import { Pages } from "./server/pages.js";
import { serve } from "./server/server.js";
import { definitions } from "./widgets/index.js";

/** The time that an app's `onDelete` gets, before the user is told that it has not closed. */
const CLOSING_TIME = 1000;

const say = (line: string): unknown => writeSync(2, `${line}\n`);

function directionOfLocale(): "ltr" | "rtl" {
  const language = (process.env.LC_ALL || process.env.LC_MESSAGES || process.env.LANG) ?? "";
  return /^(?:ar|ckb|dv|fa|he|ps|ug|ur|yi)(?![a-z])/.test(language) ? "rtl" : "ltr";
}

/** Does what a user would to close the app: each dialog first, and then the main window. */
async function abandon({ desk }: Mirror, url: string, isBack: () => boolean): Promise<void> {
  const [main, ...others] = desk.windows;
  for (const window of [...others.filter(({ shown }) => shown.owner).reverse(), main]) {
    if (window && !desk.blocks(window)) (window as PeerOf<"window">).emit("closeRequest", undefined);
    await new Promise(setImmediate);
  }
  const remind = (): unknown =>
    main?.destroyed || isBack() || say(`ruiby: the app has not closed. It is still at ${url}`);
  setTimeout(remind, CLOSING_TIME).unref();
}

/** Makes a backend that shows the app in a browser. It prints the page's URL, and opens it. */
export async function createBackend(options: BackendOptions): Promise<Backend> {
  const isTesting = options.testing === true;
  const { port, secret, patience, opensBrowser } = servingOptions(isTesting);
  const fonts = new Fonts(options);
  const mirror = new Mirror(options, fonts);
  const settings: Settings = {
    isTesting,
    theme: options.theme ?? (isTesting ? "light" : undefined),
    direction: options.direction ?? (isTesting ? "ltr" : directionOfLocale()),
    font: fonts.base,
    families: fonts.families,
  };
  const pages = new Pages(
    mirror,
    settings,
    patience,
    () => void abandon(mirror, server.url, () => Boolean(mirror.line?.socket)),
  );
  const server = await serve({
    port,
    secret,
    holdsProcess: !isTesting,
    get: [assets(fonts, !isTesting), mirror.files.route],
    post: [mirror.uploads.route],
    connect: (socket) => pages.connect(socket),
  });
  const peers = Object.entries(definitions).map(([kind, define]) => [
    kind,
    (context: PeerContext<object, object, WebPeer>) => new WebPeer(mirror, kind as Kind, context, define),
  ]);
  const backend: Backend<WebPeer> = {
    name: "web",
    edition: 2,
    interactive: !isTesting,
    direction: settings.direction,
    peers: Object.fromEntries(peers) as PeerTable<WebPeer>,
    common,
    announce,
    ...servicesOf(mirror),
    focus: (peer) => mirror.desk.focus(peer),
    liveFocus: mirror.desk.liveFocus,
    commit: () => mirror.schedule(),
    addStyle: (css) => mirror.sheets.add(css),
    choose: async (request, owner) => (await import("./choosers/index.js")).choose(mirror, request, owner),
    chooseFont: async (request, owner) => (await import("./choosers/index.js")).chooseFont(mirror, request, owner),
    widgetAtPointer(window) {
      const { pointed } = mirror.desk.placeOf(window);
      return pointed?.destroyed === false ? pointed.widget : undefined;
    },
    dispose() {
      mirror.close();
      pages.close();
      server.close();
    },
  };
  if (isTesting) return (await import("./probe/probe.js")).underTest(backend, mirror, server.url);
  say(server.url);
  if (opensBrowser) openBrowser(server.url);
  return backend;
}
