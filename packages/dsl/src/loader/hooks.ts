// Module hooks. Node runs them on a thread of their own.
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import { alternativesTo, compile, readSource } from "./source.js";

const SOURCE = /\.(?:([cm]?ts)|m?js)$/i;

export const resolve: ResolveHook = async (specifier, context, next) => {
  const { parentURL } = context;
  const attempts = [specifier, ...alternativesTo(specifier)].map((name) => ({ name, parentURL }));
  if (specifier.startsWith("@ruiby/")) attempts.unshift({ name: specifier, parentURL: import.meta.url });
  const errors: unknown[] = [];
  for (const { name, ...origin } of attempts) {
    try {
      return await next(name, { ...context, ...origin });
    } catch (error) {
      errors.push(error);
    }
  }
  throw errors[0];
};

export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith("file:") ? fileURLToPath(url) : "";
  const [isSource, isTypeScript] = SOURCE.exec(file) ?? [];
  if (!isSource || (!isTypeScript && /[\\/](node_modules|dist)[\\/]/.test(file))) return next(url, context);
  const { text, isUtf8 } = await readSource(file);
  if (!isTypeScript && isUtf8) return next(url, context);
  return { format: "module", source: await compile(text, file, "inline"), shortCircuit: true };
};
