import type { Backend, BackendFactory, BackendOptions, ChooserRequest, FontRequest, Peer } from "./backend/contract.js";
import { systemClock } from "./clock.js";
import { createContainer, resolveService, type DependencyContainer, type Token } from "./container.js";
import { RuibyError } from "./errors.js";
import { PluginHost } from "./plugins/host.js";
import type { Plugin } from "./plugins/plugin.js";
import { runningApps } from "./running.js";
import { Scope, activeScope } from "./scope.js";
import {
  ApplicationToken,
  BackendToken,
  ChooserToken,
  ClockToken,
  DesktopToken,
  ErrorSinkToken,
  ExitToken,
  FontChooserToken,
  WarningSinkToken,
  type ErrorSink,
} from "./tokens.js";
import { PeerSync } from "./tree/sync.js";
import { ownerOf } from "./tree/walk.js";
import { Widget } from "./tree/widget.js";
import type { Primitive } from "./widgets/primitive.js";

/** What an `Application` is made from. */
export interface ApplicationOptions {
  /** Set up in dependency order, and otherwise in this order. A later registration replaces an earlier one. */
  plugins?: readonly Plugin[];
  /** The names of default plugins to leave out. Their words are errors in this app. */
  without?: readonly string[];
  /** Replaces the error sink, whatever the plugins registered. */
  onError?: ErrorSink;
}

/** One running app: its container, plugins, windows and backend. It closes with its first window. */
export class Application {
  readonly container: DependencyContainer = createContainer();
  readonly plugins: PluginHost;
  /** Ends when the app closes, after its windows. */
  readonly scope: Scope = new Scope(this);
  /** The open windows and dialogs, oldest first. */
  readonly roots: Widget[] = [];
  /** Resolves once the windows have gone and everything that the app owned has ended. */
  readonly closed: Promise<void>;
  /** @internal */
  readonly sync: PeerSync = new PeerSync(this);

  readonly #warned = new Set<string>();
  #backend: Backend | undefined;
  #testing = false;
  #closing = false;
  #reporting = false;
  #markClosed!: () => void;

  constructor({ plugins = [], without = [], onError }: ApplicationOptions = {}) {
    this.closed = new Promise((resolve) => (this.#markClosed = resolve));
    const { container } = this;
    container.register(ApplicationToken, { useValue: this });
    container.register(ClockToken, { useValue: systemClock });
    container.register(ErrorSinkToken, { useValue: (error) => console.error(error) });
    container.register(WarningSinkToken, { useValue: (message) => console.warn(`ruiby: ${message}`) });
    container.register(ExitToken, { useValue: (code) => process.exit(code) });
    container.register(ChooserToken, { useValue: (request) => this.#choose(request) });
    container.register(DesktopToken, { useFactory: () => this.backend.desktop ?? {} });
    container.register(FontChooserToken, { useValue: (request) => this.#chooseFont(request) });
    this.plugins = new PluginHost(plugins, container, without);
    if (onError) container.register(ErrorSinkToken, { useValue: onError });
  }

  get backend(): Backend {
    if (!this.#backend) throw new RuibyError("This app has no backend yet. Call start() or connect() first.");
    return this.#backend;
  }

  /** The first window. Closing it closes the app. */
  get mainWindow(): Widget | undefined {
    return this.roots[0];
  }

  /** Whether the app has closed, or is closing. */
  get isClosed(): boolean {
    return this.#closing;
  }

  /** Whether a test drives it. */
  get isUnderTest(): boolean {
    return this.#testing;
  }

  /** The app's one instance of a service, by its latest registration. `container.resolve` gives the same. */
  get<T>(key: Token<T>): T {
    return resolveService(this.container, key);
  }

  /** Starts on the backend that a plugin registered, or else on the one that `factory` makes. */
  async connect(factory: BackendFactory, options: Omit<BackendOptions, "warn"> = {}): Promise<void> {
    this.#testing = options.testing === true;
    const registered = this.container.isRegistered(BackendToken);
    this.start(registered ? this.get(BackendToken) : await factory({ ...options, warn: (text) => this.warn(text) }));
  }

  /** Starts on `backend`, and runs each plugin's `start`. */
  start(backend: Backend): void {
    this.#backend = backend;
    this.container.register(BackendToken, { useValue: backend });
    runningApps.push(this);
    try {
      this.scope.enter(() => this.plugins.start(this));
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Adds a widget that has no parent, such as a window. */
  addRoot<P extends object, E extends object>(primitive: Primitive<P, E>): Widget<P, E> {
    if (this.#closing) throw new RuibyError("The app has closed, so it cannot open a window.");
    const root = new Widget(primitive, this, undefined);
    const isMain = this.roots.length === 0;
    this.roots.push(root);
    this.sync.addRoot(root);
    root.own(() => {
      this.roots.splice(this.roots.indexOf(root), 1);
      if (isMain) this.close();
    });
    return root;
  }

  /** Hands pending changes to the backend now, rather than at the end of the tick. */
  flush(): void {
    this.sync.flush();
  }

  /** Sends an error to the error sink. */
  report(error: unknown): void {
    // A sink that shows errors in widgets may fail in turn, and must not loop.
    if (this.#reporting) return console.error(error);
    this.#reporting = true;
    try {
      this.get(ErrorSinkToken)(error);
    } catch (sinkError) {
      console.error(error, sinkError);
    } finally {
      this.#reporting = false;
    }
  }

  /** Sends a warning to the warning sink, once for each distinct message. */
  warn(message: string): void {
    if (this.#warned.has(message)) return;
    this.#warned.add(message);
    this.get(WarningSinkToken)(message);
  }

  /** Closes every window, ends the app's scope and releases the backend. */
  close(): void {
    if (this.#closing) return;
    this.#closing = true;
    for (const root of this.roots.toReversed()) root.destroy();
    this.scope.end();
    const index = runningApps.indexOf(this);
    if (index >= 0) runningApps.splice(index, 1);
    // A handler may have asked for this, so its native widget has to outlive the call.
    queueMicrotask(() => {
      this.sync.flush();
      this.scope.guard(() => this.#backend?.dispose());
      this.#markClosed();
    });
  }

  async #choose(request: ChooserRequest): Promise<string | undefined> {
    if (!this.backend.choose) throw this.#lacksChooser(request.kind);
    return this.backend.choose(request, this.#ownerOfChooser());
  }

  async #chooseFont(request: FontRequest): Promise<string | undefined> {
    if (!this.backend.chooseFont) throw this.#lacksChooser("font");
    return this.backend.chooseFont(request, this.#ownerOfChooser());
  }

  #lacksChooser(kind: string): RuibyError {
    return new RuibyError(
      `The ${this.backend.name} backend has no ${kind} chooser. In a test, call ui.answer(value) first.`,
    );
  }

  #ownerOfChooser(): Peer | undefined {
    this.flush();
    // The newest window may be one that the user is not looking at, such as the log.
    const dialog = this.roots.findLast((root) => !root.destroyed && ownerOf(root));
    const asker = activeScope()?.app === this ? activeScope()!.window : undefined;
    return (dialog ?? (asker?.destroyed === false ? asker : this.mainWindow))?.peer;
  }
}
