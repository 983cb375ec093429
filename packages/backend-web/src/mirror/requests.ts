import { RuibyError } from "@ruiby/kernel";
import type { PageActions } from "../protocol/actions.js";
import type { Request } from "../protocol/messages.js";
import type { Mirror } from "./mirror.js";

type Answer = PageActions["answer"]["value"];

interface Open {
  readonly request: Request;
  isSent: boolean;
  resolve(answer: Answer): void;
}

/** With no page, or a slow one, an app's requests must not pile up. */
const MOST_OPEN = 100;

/** What the app has asked of the page. A new page is asked what the last one left open. */
export class Requests {
  readonly #open = new Map<number, Open>();
  #lastTicket = 0;
  #isClosed = false;

  constructor(private readonly mirror: Mirror) {}

  get isDue(): boolean {
    return [...this.#open.values()].some(({ isSent }) => !isSent);
  }

  /** It resolves to `null` if the app closes first. */
  async ask(request: Request): Promise<Answer> {
    if (this.#isClosed) return null;
    if (request.type === "copy") this.#settle((other) => other.request.type === "copy" && !other.isSent);
    else if (this.#open.size >= MOST_OPEN) throw new RuibyError("The page is not answering.");
    this.mirror.schedule();
    return new Promise((resolve) => this.#open.set(++this.#lastTicket, { request, resolve, isSent: false }));
  }

  answer({ ticket, value }: PageActions["answer"]): void {
    this.#open.get(ticket)?.resolve(value);
    this.#open.delete(ticket);
  }

  startAfresh(): void {
    for (const open of this.#open.values()) open.isSent = false;
  }

  take(): (Request & { ticket: number })[] | undefined {
    const due = [...this.#open].filter(([, { isSent }]) => !isSent);
    for (const [, open] of due) open.isSent = true;
    return due.length > 0 ? due.map(([ticket, { request }]) => ({ ...request, ticket })) : undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.#settle(() => true);
  }

  #settle(isOver: (open: Open) => boolean): void {
    for (const [ticket, open] of this.#open) if (isOver(open)) this.answer({ ticket, value: null });
  }
}
