import { toText } from "./text.js";

/** What the user has dropped on a widget. At least one of the two is not empty. */
export interface Dropped {
  /** The absolute paths of local files and folders. */
  readonly files: string[];
  /** The text that came with them or alone, and any link that is no local file. */
  readonly text: string;
}

/** What another program offers in a drag. */
export interface DragOffer {
  /** The lines of its `text/uri-list`. */
  readonly uris: readonly string[];
  readonly text: string;
}

/** The colour of the outline on a widget that would take a drag. GTK's theme has it for its own fields. */
export const DROP_SIGN_COLOR: string = "#2ec27e";

// Not the URL class: it would end a name at a "#" or a "?" that a careless source has left unescaped.
const FILE_URI = /^file:(?:\/\/([^/]*))?(\/.*)$/is;

function unescapeBytes(escaped: string): Buffer {
  const pieces = escaped.split(/%([\da-f]{2})/i);
  return Buffer.concat(pieces.map((piece, at) => Buffer.from(piece, at % 2 ? "hex" : "utf8")));
}

/** A name that is not UTF-8 has no path: as a string it would name another file. */
function pathOf(uri: string): string | undefined {
  const [, host = "", escaped] = FILE_URI.exec(uri) ?? [];
  if (escaped === undefined) return undefined;
  const isHere = (name: string): boolean => name.toLowerCase() === host.toLowerCase();
  if (host && !["localhost", process.getBuiltinModule("node:os").hostname()].some(isHere)) return undefined;
  const bytes = unescapeBytes(escaped);
  return process.getBuiltinModule("node:buffer").isUtf8(bytes) && !bytes.includes(0) ? bytes.toString() : undefined;
}

/** Sorts an offer into paths and text. It gives `undefined` if there is neither. */
export function droppedFrom(offer: DragOffer): Dropped | undefined {
  const text = toText(offer.text);
  const [files, lines]: [string[], string[]] = [[], text ? [text] : []];
  for (const uri of offer.uris) {
    if (uri === "" || uri.startsWith("#")) continue;
    const path = pathOf(uri);
    if (path !== undefined) files.push(path);
    else if (!text.includes(uri)) lines.push(toText(uri));
  }
  return files.length + lines.length > 0 ? { files, text: lines.join("\n") } : undefined;
}

/**
 * Which widget gets a drag. `around` has the enabled ones under the pointer that have `takesDrops`, innermost first,
 * and `field` is the editable text there. That inserts the drag's text, unless it has `takesDrops` itself or there are
 * URIs for one around it.
 */
export function dropTaker<N>(around: readonly N[], field: N | undefined, hasUris: boolean): N | undefined {
  return field === undefined || field === around[0] || hasUris ? around[0] : undefined;
}
