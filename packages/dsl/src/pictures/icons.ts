import {
  PLACEHOLDER_IMAGE,
  RuibyError,
  activeScope,
  isImageFile,
  nearest,
  quote,
  readImage,
  toText,
  type Application,
  type ImageFile,
  type ImageSource,
} from "@ruiby/kernel";
import { famfamfam, lucide, type IconSet } from "./icon-sets.js";

const sharedSets = new Map([
  ["lucide", lucide],
  ["famfamfam", famfamfam],
]);
const appSets = new WeakMap<Application, Map<string, IconSet>>();

/** A set that is added inside an app is that app's alone. One added at module level serves every app. */
export function registerIconSet(name: string, set: IconSet): void {
  const app = activeScope()?.app;
  if (app) appSets.set(app, new Map([...setsOf(app, true), [name, set]]));
  else sharedSets.set(name, set);
}

function setsOf(app: Application | undefined, ownOnly: boolean = false): Map<string, IconSet> {
  return new Map([...(ownOnly ? [] : sharedSets), ...((app && appSets.get(app)) ?? [])]);
}

/** Every icon's name, as `icon` takes it. */
export function allIconNames(app: Application | undefined): string[] {
  return [...setsOf(app)].flatMap(([prefix, set]) =>
    set.names().map((name) => (prefix === "lucide" ? name : `${prefix}/${name}`)),
  );
}

function orPlaceholder(app: Application, load: () => ImageSource): ImageSource {
  try {
    return load();
  } catch (error) {
    if (!(error instanceof RuibyError)) throw error;
    app.warn(error.message);
    return PLACEHOLDER_IMAGE;
  }
}

/** The icon of that name, nothing for an empty name, or else a placeholder and a warning. */
export function iconNamed(app: Application, value: unknown): ImageSource | null {
  const name = toText(value);
  if (name === "") return null;
  return orPlaceholder(app, () => {
    const slash = name.indexOf("/");
    const source = setsOf(app)
      .get(slash < 0 ? "lucide" : name.slice(0, slash))
      ?.find(name.slice(slash + 1));
    if (source) return source;
    throw new RuibyError(
      `There is no icon ${quote(name)}. The nearest names are ${nearest(name, allIconNames(app), 3).map(quote).join(", ")}.`,
    );
  });
}

/** The picture in a file, nothing for an empty name, or else a placeholder and a warning. */
export function pictureIn(app: Application, file: ImageFile | null | undefined): ImageSource | null {
  return file === null || file === undefined || file === "" ? null : orPlaceholder(app, () => readImage(file));
}

/** A picture if it is given bytes, a URL or a name with a picture's ending, or else an icon. */
export function pictureOrIcon(app: Application, name: ImageFile): ImageSource | null {
  const isFile =
    typeof name === "string"
      ? isImageFile(name) || /^(?:data|file|https?):/i.test(name)
      : name instanceof URL || ArrayBuffer.isView(name);
  return isFile ? pictureIn(app, name) : iconNamed(app, name);
}
