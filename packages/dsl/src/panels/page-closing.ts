import { shownChildren, type TabsEvents, type TabsProps, type Widget } from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";

const handlers = new WeakMap<Widget, () => unknown>();

export function makeClosable(page: Widget, onClose: () => unknown): void {
  handlers.set(page, onClose);
}

function listClosable(tabs: Widget<TabsProps>): void {
  const closable = shownChildren(tabs).flatMap((page, index) => (handlers.has(page) ? [index] : []));
  if (!sameItem(closable, tabs.props.closable)) tabs.set("closable", closable);
}

const isGone = ({ destroyed, props }: Widget): boolean => destroyed || !props.visible;

/** Closes the pages of one notebook as the user asks. Make it once the notebook has its `arrange`. */
export class PageClosing {
  /** The pages whose handlers are at work, and those that have gone since the last update. */
  readonly #leaving = new Set<Widget>();
  /** The index that the user has left the notebook at. */
  #index = -1;

  constructor(
    tabs: Widget<TabsProps, TabsEvents>,
    private readonly indexNow: () => number,
  ) {
    const { arrange } = tabs;
    tabs.arrange = () => {
      arrange?.();
      listClosable(tabs);
      for (const page of this.#leaving) if (isGone(page)) this.#leaving.delete(page);
    };
    tabs.on("close", (index) => {
      const page = shownChildren(tabs)[index!];
      if (page && !this.#leaving.has(page)) void page.scope.guard(() => this.#close(page));
    });
  }

  /** Whether a page has just been closed, and the app has not chosen which is to show then. */
  get hasClosed(): boolean {
    return [...this.#leaving].some(isGone) && this.indexNow() === this.#index;
  }

  turnedTo(index: number): void {
    this.#index = index;
  }

  async #close(page: Widget): Promise<void> {
    this.#leaving.add(page);
    this.#index = this.indexNow();
    try {
      if ((await handlers.get(page)?.()) !== false && !isGone(page)) page.destroy();
    } finally {
      if (!isGone(page)) this.#leaving.delete(page);
    }
  }
}
