import {
  addGroup,
  asWord,
  buildInside,
  checkFunction,
  defineWord,
  misuse,
  type Builder,
  type Handle,
  type Value,
} from "@ruiby/kernel";

/**
 * Shows what `build` makes while a condition holds, and what `otherwise` makes while it does not. Each change of
 * mind builds anew. The widgets are children of the current container, as if `when` were not there.
 * @example
 * ```ts
 * const signedIn = new DynVar(false);
 * sloti(checkButton("Signed in", signedIn));
 * when(signedIn, () => label("Welcome back"), () => label("Please sign in"));
 * ```
 */
export const when = defineWord("when", (condition: Value<unknown>, build: Builder, otherwise?: Builder): Handle => {
  if (typeof condition === "function")
    throw misuse("the condition is a function, which is always true. Pass a DynVar, or computed(fn).");
  checkFunction(build, "the builder");
  if (otherwise !== undefined) checkFunction(otherwise, "the second builder");
  const group = addGroup();
  let shown: boolean | undefined;
  group.follow("condition", condition, (value) => {
    if (Boolean(value) === shown) return;
    shown = Boolean(value);
    group.clear();
    group.identity = shown;
    const chosen = shown ? build : otherwise;
    if (chosen) asWord("when", () => buildInside(group, chosen));
  });
  return group.handle;
});
