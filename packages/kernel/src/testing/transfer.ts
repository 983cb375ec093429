import { RuibyError } from "../errors.js";
import type { Session } from "./session.js";

/** How a test stands in for another program that exchanges text and files with the app. */
export interface TransferActions {
  /** The text on the clipboard. */
  clipboard(): Promise<string>;
}

export function transferActions(session: Session): TransferActions {
  return {
    async clipboard() {
      const { backend } = session.app;
      if (!backend.clipboard) throw new RuibyError(`The "${backend.name}" backend has no clipboard.`);
      await session.settle();
      return backend.clipboard.read();
    },
  };
}
