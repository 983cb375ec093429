// Module hooks. Node runs them on a thread of their own.
import { readFile } from "node:fs/promises";
import type { LoadHook, ResolveHook } from "node:module";
import { fileURLToPath } from "node:url";
import type { TransformFailure } from "esbuild";

const TYPESCRIPT = /\.m?ts$/;

/** What a TypeScript author may mean by a relative import that names no file. */
function alternativesTo(specifier: string): string[] {
  if (!/^(\.|\/|file:)/.test(specifier)) return [];
  if (/\.m?js$/.test(specifier)) return [specifier.replace(/js$/, "ts")];
  return [".ts", ".js", "/index.ts", "/index.js"].map((ending) => specifier + ending);
}

export const resolve: ResolveHook = async (specifier, context, next) => {
  if (specifier.startsWith("@ruiby/")) return next(specifier, { ...context, parentURL: import.meta.url });
  try {
    return await next(specifier, context);
  } catch (error) {
    for (const alternative of alternativesTo(specifier)) {
      try {
        return await next(alternative, context);
      } catch {
        continue;
      }
    }
    throw error;
  }
};

export const load: LoadHook = async (url, context, next) => {
  if (!url.startsWith("file:") || !TYPESCRIPT.test(new URL(url).pathname)) return next(url, context);
  const file = fileURLToPath(url);
  const { transform, formatMessages } = await import("esbuild");
  const bytes = await readFile(file);
  const encoding =
    bytes[0] === 0xff && bytes[1] === 0xfe ? "utf-16le" : bytes[0] === 0xfe && bytes[1] === 0xff ? "utf-16be" : "utf-8";
  let text: string;
  try {
    text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new SyntaxError(`${file} is not UTF-8 text. Save it as UTF-8.`);
  }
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
    throw messages.length > 0
      ? new SyntaxError(
          messages
            .join("")
            .replace(/^\S+ \[ERROR\] /, "")
            .trimEnd(),
        )
      : failure;
  }
};
