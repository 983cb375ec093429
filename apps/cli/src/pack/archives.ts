// Written here because dpkg refuses the PAX headers by which npm's tar libraries store long names.
import { promisify } from "node:util";
import { gzip } from "node:zlib";
import { modeOf, type Tree } from "./tree.js";

const BLOCK = 512;
const NAME_BYTES = 100;
const TYPES = { file: "0", link: "2", folder: "5" };
const NOTHING = Buffer.alloc(0);

/** The same for each run, so that the bytes are. `SOURCE_DATE_EPOCH` is the usual way to choose it. */
const timeOfFiles = (): number =>
  Number(/^\d{1,10}$/.exec(process.env.SOURCE_DATE_EPOCH ?? "")?.[0] ?? Date.UTC(2025, 0, 1) / 1000);

/** One member in GNU tar's format, which root owns. */
function tarMember(name: string, type: string, mode: number, bytes: Buffer, target: string = ""): Buffer[] {
  const header = Buffer.alloc(BLOCK);
  const octal = (value: number, at: number, length: number): number =>
    header.write(value.toString(8).padStart(length - 1, "0"), at);
  header.write(name, 0, NAME_BYTES);
  octal(mode, 100, 8);
  for (const owner of [108, 116]) octal(0, owner, 8);
  octal(bytes.length, 124, 12);
  octal(timeOfFiles(), 136, 12);
  header.write(" ".repeat(8) + type, 148);
  header.write(target, 157, NAME_BYTES);
  header.write("ustar  ", 257);
  for (const owner of [265, 297]) header.write("root", owner);
  const sum = header.reduce((total, byte) => total + byte, 0);
  header.write(`${sum.toString(8).padStart(6, "0")}\0`, 148);
  const long = (kind: string, text: string): Buffer[] =>
    Buffer.byteLength(text) < NAME_BYTES ? [] : tarMember("././@LongLink", kind, 0o644, Buffer.from(`${text}\0`));
  return [...long("K", target), ...long("L", name), header, bytes, Buffer.alloc(-bytes.length & (BLOCK - 1))];
}

/** `prefix` goes before each name. */
export function tarOf(tree: Tree, prefix: string = ""): Buffer {
  const members = tree.entries.flatMap(([path, entry]) => {
    const name = prefix + path + (entry.kind === "folder" ? "/" : "");
    return tarMember(
      name,
      TYPES[entry.kind],
      modeOf(entry),
      entry.kind === "file" ? entry.bytes : NOTHING,
      entry.kind === "link" ? entry.target : "",
    );
  });
  const top = prefix ? tarMember(prefix, TYPES.folder, 0o755, NOTHING) : [];
  return Buffer.concat([...top, ...members, Buffer.alloc(2 * BLOCK)]);
}

export const compress: (bytes: Buffer) => Promise<Buffer> = promisify(gzip);

/** The `ar` archive that a .deb is. */
export function arOf(members: Readonly<Record<string, Buffer>>): Buffer {
  const parts = Object.entries(members).flatMap(([name, bytes]) => {
    const fields = [
      [name, 16],
      [timeOfFiles(), 12],
      [0, 6],
      [0, 6],
      [100644, 8],
      [bytes.length, 10],
    ] as const;
    const header = `${fields.map(([value, width]) => String(value).padEnd(width)).join("")}\`\n`;
    return [Buffer.from(header), bytes, Buffer.from("\n".repeat(bytes.length % 2))];
  });
  return Buffer.concat([Buffer.from("!<arch>\n"), ...parts]);
}
