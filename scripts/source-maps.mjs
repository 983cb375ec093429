// Keeps a bundle's source map true, so that each frame of a stack trace names a line of a file that the package ships.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

function changeMap(file, change) {
  writeFileSync(file, JSON.stringify(change(JSON.parse(readFileSync(file, "utf8")))));
}

/** Puts lines at the top of a bundle, and moves its map down to match. */
export function prependLines(bundle, lines) {
  writeFileSync(bundle, lines.join("") + readFileSync(bundle, "utf8"));
  changeMap(`${bundle}.map`, (map) => ({ ...map, mappings: ";".repeat(lines.length) + map.mappings }));
}

/** A dependency that is bundled is not installed for users, so its source goes to `inlined` beside the map. */
export function shipInlinedSources(mapFile) {
  changeMap(mapFile, ({ sourcesContent, ...map }) => {
    const sources = map.sources.map((source, index) => {
      const shipped = source.replace(/^.*node_modules\//, "inlined/");
      if (shipped === source) return source;
      const path = join(dirname(mapFile), shipped);
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, sourcesContent[index]);
      return shipped;
    });
    return { ...map, sources };
  });
}
