import type { ClickEvents, PressableProps, Setters } from "@ruiby/kernel";
import { Clickable } from "./clickable.js";

export class Pressable extends Clickable<PressableProps, ClickEvents> {
  readonly node = "widget";
  readonly set: Setters<PressableProps> = {};

  protected activate(): void {
    this.emit("click", undefined);
  }
}
