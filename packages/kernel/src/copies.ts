/** What one copy of the kernel tells the others in its process. Other releases read this, so it never changes. */
interface KernelCopy {
  readonly url: string;
  /** Its apps that are running. */
  readonly apps: unknown[];
  /** The plugins that its `definePlugin` has seen. */
  readonly plugins: WeakSet<object>;
}

const KEY = Symbol.for("ruiby.kernels");
const copies = ((globalThis as { [KEY]?: KernelCopy[] })[KEY] ??= []);

// Two copies are no error in themselves: a test runner may load the kernel afresh for each file.
export const thisCopy: KernelCopy = { url: import.meta.url, apps: [], plugins: new WeakSet() };
copies.push(thisCopy);

/** Another copy of the kernel for which `holds` is true. */
export function otherCopy(holds: (copy: KernelCopy) => boolean): KernelCopy | undefined {
  return copies.find((copy) => copy !== thisCopy && holds(copy));
}

/** Says where the two copies are, as far as that is known, and how to have one. */
export function twoCopies(other: KernelCopy | undefined): string {
  const folders = [thisCopy, other].flatMap((copy) => copy?.url?.replace(/^file:\/\/|(\/dist)?\/[^/]*$/g, "") ?? []);
  return (
    `A second copy of @ruiby/kernel is loaded, and the two share no app (${folders.join(" and ")}). ` +
    "Keep Ruiby in the plugin's devDependencies only, and install the tarball that " +
    '"npm pack" makes of the plugin, not its folder. It then uses the copy of the app.'
  );
}
