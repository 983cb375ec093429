import { currentScope, defineWord, misuse, quote, toText, type Dispose } from "@ruiby/kernel";

/**
 * Adds GTK CSS to the app, until the current container is cleared or the result is called. Headless and the web
 * backend honour colour, background, font, padding, border and radius, and warn once about the rest.
 * @example
 * ```ts
 * defStyle(".tag { background: #613583; color: white; padding: 4px 12px; border-radius: 12px; }");
 * center(() => label("new", { cssClass: "tag" }));
 * ```
 */
export const defStyle = defineWord("defStyle", (css: string): Dispose => {
  if (typeof css !== "string") throw misuse(`needs CSS as a string, not ${quote(css)}.`);
  const scope = currentScope();
  const { backend } = scope.app;
  if (!backend.addStyle) throw misuse(`the "${backend.name}" backend has no style sheets.`);
  return scope.own(backend.addStyle(toText(css)));
});
