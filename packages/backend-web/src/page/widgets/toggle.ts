import type { Axis, Rect, ToggleProps } from "@ruiby/kernel";
import { either, exactly, grown, shrink, type Extent } from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe, make } from "../dom.js";
import type { Context } from "../view/node.js";
import type { Contents } from "../view/view.js";
import { Clickable } from "./button.js";
import { captionOf } from "./label.js";

const MARK = 16;
const GAP = 4;

/** A check box, a radio button, or a button that stays down. */
export class Toggle extends Clickable<ToggleProps, ActionsOf<"toggle">> {
  readonly #mark = this.props.look === "button" ? undefined : make("input", "mark", this.element);
  readonly #caption = captionOf(this, { align: this.#mark ? "left" : "center" });

  constructor(context: Context) {
    const isButton = (context.props as ToggleProps).look === "button";
    super(context, isButton ? "button" : "checkbutton", isButton ? "button" : "div");
    if (!this.#mark) return;
    this.#mark.type = this.props.look === "radio" ? "radio" : "checkbox";
    this.#caption.element.ariaHidden = "true";
  }

  override get control(): HTMLElement {
    return this.#mark ?? this.element;
  }

  activate(): void {
    this.update({ checked: this.props.look === "radio" || !this.props.checked });
    this.act("change", this.props.checked, "checked");
  }

  protected override show(changes: Partial<ToggleProps>): void {
    const [{ text, wrap, checked, name }, mark] = [this.props, this.#mark];
    if ("text" in changes || "wrap" in changes) this.#caption.update({ text, wrap: wrap && !!mark && text !== "" });
    this.setState("checked", checked);
    if (!mark) return describe(this.element, "aria-pressed", checked);
    mark.checked = checked;
    describe(mark, "aria-label", name || text);
    this.setLook("has-text", text !== "");
  }

  protected override tradesWidthForHeight(): boolean {
    return this.#caption.trades;
  }

  protected override measureContent(axis: Axis, across: number): Extent {
    if (!this.#mark) return this.#caption.measure(axis, -1);
    if (!this.props.text) return exactly(MARK);
    if (axis === "horizontal") return grown(this.#caption.measure(axis, across), MARK + GAP);
    return either(this.#caption.measure(axis, across < 0 ? -1 : Math.max(0, across - MARK - GAP)), exactly(MARK));
  }

  protected override arrange(content: Rect): void {
    this.#caption.allocate(shrink(content, { ...NO_INSETS, left: this.#mark ? MARK + GAP : 0 }));
  }

  override read(): Contents {
    const checked = this.#mark?.checked ?? this.element.ariaPressed === "true";
    return { ...this.#caption.read(), checked, value: checked };
  }
}
