import type { Child } from "@ruiby/kernel";
import type { Box, Widget } from "../native/types.js";
import type { GtkPeer, Parts } from "../peer.js";

type Children = readonly Child<GtkPeer>[];

/** The previous children that have gone. */
export function departed(children: Children, previous: Children): GtkPeer[] {
  const staying = new Set(children.map(({ peer }) => peer));
  return previous.map(({ peer }) => peer).filter((peer) => !staying.has(peer));
}

/** Makes a box hold these children, touching only those that came, went or moved. */
export function lineUp(box: Box, children: Children, previous: Children): void {
  if (previous.length === 0) {
    for (const { peer } of children) box.append(peer.native);
    return;
  }
  const unplaced = new Set(previous.map(({ peer }) => peer));
  for (const peer of departed(children, previous)) {
    box.remove(peer.native);
    unplaced.delete(peer);
  }
  let last: Widget | null = null;
  let cursor = 0;
  for (const { peer } of children) {
    while (cursor < previous.length && !unplaced.has(previous[cursor]!.peer)) cursor++;
    if (!unplaced.delete(peer)) box.insertChildAfter(peer.native, last);
    else if (previous[cursor]!.peer !== peer) box.reorderChildAfter(peer.native, last);
    last = peer.native;
  }
}

/** The `setChildren` of a container that has room for one. */
export function onlyChild(container: { setChild(child: Widget | null): void }): NonNullable<Parts["setChildren"]> {
  return ([child], [previous]) => {
    if (child?.peer !== previous?.peer) container.setChild(child?.peer.native ?? null);
  };
}
