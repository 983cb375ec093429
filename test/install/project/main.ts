import { DynVar, app, checkButton } from "@ruiby/dsl";
import { badge, badges } from "./badges.js";

await app({ plugins: [badges], width: 200, height: 80 }, () => {
  console.log(badge("new").text);
  checkButton("Typed", new DynVar(true));
});

// @ts-expect-error The types are real ones, and not `any`.
export const misuse = () => checkButton("Typed", new DynVar(3));
