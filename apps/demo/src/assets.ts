/** The gallery's pictures. This module lies one folder below the package, both as source and when it is built. */
export const ASSETS: URL = new URL("../assets/", import.meta.url);
