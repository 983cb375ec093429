import type { ClickEvents, PressableProps, AllSetters } from "@ruiby/kernel";
import { Clickable } from "./clickable.js";

export class Pressable extends Clickable<PressableProps, ClickEvents> {
  readonly node = "widget";
  readonly set: AllSetters<PressableProps> = {};

  protected activate(): void {
    this.emit("click", undefined);
  }
}
