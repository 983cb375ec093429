// Module hooks. Node runs them on a thread of their own.
import { readFile } from "node:fs/promises";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import type { TransformFailure } from "esbuild";

const SOURCE = /\.(?:([cm]?ts)|m?js)$/i;
const ENCODINGS: Record<string, string | undefined> = { fffe: "utf-16le", feff: "utf-16be" };

/** An error whose message says all. The code survives the way to the main thread, which a class would not. */
function badSource(message: string): SyntaxError {
  return Object.assign(new SyntaxError(message), { code: "RUIBY_BAD_SOURCE" });
}

/** What a TypeScript author may mean by a relative import that names no file. */
function alternativesTo(specifier: string): string[] {
  if (!/^(\.|\/|file:)/.test(specifier)) return [];
  if (/\.[cm]?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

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

/** Node itself would read a legacy code page as UTF-8, and show the wrong letters without a word. */
async function readSource(file: string): Promise<{ text: string; isUtf8: boolean }> {
  const bytes = await readFile(file);
  const encoding = ENCODINGS[bytes.toString("hex", 0, 2)];
  try {
    return { text: new TextDecoder(encoding, { fatal: true }).decode(bytes), isUtf8: !encoding };
  } catch {
    throw badSource(`${file} is not UTF-8 text. Save it as UTF-8.`);
  }
}

export const load: LoadHook = async (url, context, next) => {
  const file = url.startsWith("file:") ? fileURLToPath(url) : "";
  const [isSource, isTypeScript] = SOURCE.exec(file) ?? [];
  if (!isSource || (!isTypeScript && /[\\/](node_modules|dist)[\\/]/.test(file))) return next(url, context);
  const { text, isUtf8 } = await readSource(file);
  if (!isTypeScript && isUtf8) return next(url, context);
  if (file.endsWith(".cts"))
    throw badSource(`${file} is CommonJS TypeScript, which needs a build. Make it a .ts file.`);
  const { transform, formatMessages } = await import("esbuild");
  try {
    const { code } = await transform(text, {
      loader: "ts",
      format: "esm",
      target: `node${process.versions.node}`,
      sourcefile: file,
      sourcemap: "inline",
      tsconfigRaw: { compilerOptions: { experimentalDecorators: true } },
    });
    return { format: "module", source: code, shortCircuit: true };
  } catch (failure) {
    const messages = await formatMessages((failure as TransformFailure).errors ?? [], { kind: "error", color: false });
    const marked = messages.map((message) => message.replace(/^\S+ \[ERROR\] /, "")).join("");
    throw marked ? badSource(marked.trimEnd()) : failure;
  }
};
