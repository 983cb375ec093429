import { RuibyError, SetupError, messageOf } from "@ruiby/kernel";
import { Browser, findChromium } from "./browser.js";
import type { PageProbe, ThreadCall } from "./calls.js";

interface Evaluated {
  readonly result: { readonly value?: unknown };
  readonly exceptionDetails?: { readonly exception?: { readonly description?: string }; readonly text: string };
}

function valueOf({ result, exceptionDetails: fault }: Evaluated): unknown {
  if (fault) throw new RuibyError(`The page failed: ${fault.exception?.description ?? fault.text}`);
  return result.value;
}

type Result<Name extends keyof PageProbe> = Awaited<ReturnType<PageProbe[Name]>>;

/** The tab that shows one app under test. */
export class Tab {
  private constructor(private readonly tab: number) {}

  static async open(url: string, scale: number): Promise<Tab> {
    const program = findChromium();
    const opening = Browser.shared.ask({ type: "open", url, scale, program });
    const tab = await opening.catch((cause: unknown) => {
      throw new SetupError(`Cannot open the app in ${program}: ${messageOf(cause)}`, { cause });
    });
    return new Tab(tab as number);
  }

  /** Calls a method of the DevTools protocol. */
  send(method: string, params: object): Promise<unknown> {
    return Browser.shared.ask({ type: "send", tab: this.tab, method, params });
  }

  async call<Name extends keyof PageProbe>(name: Name, ...args: Parameters<PageProbe[Name]>): Promise<Result<Name>> {
    return valueOf((await Browser.shared.ask(this.#evaluation(name, args))) as Evaluated) as Result<Name>;
  }

  callNow<Name extends keyof PageProbe>(name: Name, ...args: Parameters<PageProbe[Name]>): Result<Name> {
    return valueOf(Browser.shared.askNow(this.#evaluation(name, args)) as Evaluated) as Result<Name>;
  }

  /** Leaves it for the next app, with the pointer outside. */
  async release(): Promise<void> {
    await this.send("Input.dispatchMouseEvent", { type: "mouseReleased", x: -1, y: -1, button: "left" });
    await this.send("Input.dispatchMouseEvent", { type: "mouseMoved", x: -1, y: -1 });
    await Browser.shared.ask({ type: "release", tab: this.tab });
  }

  #evaluation(name: string, args: readonly unknown[]): ThreadCall {
    const expression = `ruibyProbe.${name}(${args.map((value) => JSON.stringify(value) ?? "undefined").join()})`;
    const params = { expression, returnByValue: true, awaitPromise: true };
    return { type: "send", tab: this.tab, method: "Runtime.evaluate", params };
  }
}
