import type { KeyChord, MenuItemProps } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { keyvalOf } from "../common/keys.js";
import { GLib, Gdk, Gio } from "../native/gi.js";
import type { GioModule } from "../native/types.js";
import type { GtkPeer } from "../peer.js";

/** The action of each item. */
export const actions = new WeakMap<GtkPeer, GioModule.SimpleAction>();

const propsOf = (peer: GtkPeer): Partial<MenuItemProps> => peer.view.props as Partial<MenuItemProps>;
export const isSeparator = (peer: GtkPeer): boolean => propsOf(peer).look === "separator";
/** A single underscore would mark a mnemonic. */
export const labelOf = (text: string): string => shortenText(text).replaceAll("_", "__");

export function entriesOf(menu: GtkPeer): GtkPeer[] {
  const inBar = menu.view.kind === "menuBar";
  return menu.children
    .map(({ peer }) => peer)
    .filter(({ view }) => view.props.visible && (!inBar || view.kind === "menu"));
}

function acceleratorOf(chord: KeyChord | null | undefined): string {
  if (!chord) return "";
  const held = [chord.control && "<Control>", chord.shift && "<Shift>", chord.alt && "<Alt>", chord.meta && "<Super>"];
  return held.filter(Boolean).join("") + Gdk.keyvalName(keyvalOf(chord.key));
}

/** The entries of a menu, split at its separators. */
function sectionsOf(menu: GtkPeer): GtkPeer[][] {
  const sections: GtkPeer[][] = [[]];
  for (const peer of entriesOf(menu)) {
    if (isSeparator(peer)) sections.push([]);
    else sections.at(-1)!.push(peer);
  }
  return sections;
}

interface Line {
  readonly peer: GtkPeer;
  readonly accelerator: string;
  readonly submenu: MenuModel | undefined;
}

interface Section {
  readonly model: GioModule.Menu;
  lines: Line[];
}

/** The lines that stay, by the entry that each shows. Those that have moved past others do not. */
function linesKept(lines: readonly Line[], entries: readonly GtkPeer[]): Map<GtkPeer, Line> {
  const places = new Map(entries.map((peer, place) => [peer, place]));
  const kept = new Map<GtkPeer, Line>();
  let last = -1;
  for (const line of lines) {
    const place = places.get(line.peer) ?? -1;
    if (place <= last || line.accelerator !== acceleratorOf(propsOf(line.peer).accelerator)) continue;
    kept.set(line.peer, line);
    last = place;
  }
  return kept;
}

/** The GMenu of a bar, a menu or a popup. It changes in place, because a new one would close an open menu. */
export class MenuModel {
  readonly model: GioModule.Menu = new Gio.Menu();
  readonly #sections: Section[] = [];

  constructor(
    private readonly menu: GtkPeer,
    private readonly group: GioModule.SimpleActionGroup,
  ) {
    if (menu.view.kind === "menuBar") this.#sections.push({ model: this.model, lines: [] });
    this.update();
  }

  /** GTK keeps pointers to a submenu that is taken out of a model, so none may go. */
  get canUpdate(): boolean {
    const sections = sectionsOf(this.menu);
    return this.#sections.every(({ lines }, index) => {
      const kept = linesKept(lines, sections[index] ?? []);
      return lines.every(({ peer, submenu }) => !submenu || (kept.has(peer) && submenu.canUpdate));
    });
  }

  update(): void {
    const sections = sectionsOf(this.menu);
    // All that go do so first, because an item that comes again elsewhere has the same action.
    const kept = this.#sections.map((section, index) => this.#prune(section, sections[index] ?? []));
    while (this.#sections.length > sections.length) this.model.remove(this.#sections.length-- - 1);
    sections.forEach((entries, index) => {
      const section = this.#sections[index] ?? this.#addSection();
      section.lines = entries.map((peer, place) => {
        const line = kept[index]?.get(peer);
        line?.submenu?.update();
        return line ?? this.#insert(section.model, place, peer);
      });
    });
  }

  #prune({ model, lines }: Section, entries: readonly GtkPeer[]): Map<GtkPeer, Line> {
    const kept = linesKept(lines, entries);
    for (const [place, { peer }] of [...lines.entries()].reverse()) {
      if (kept.has(peer)) continue;
      model.remove(place);
      this.group.removeAction(actions.get(peer)!.getName());
    }
    return kept;
  }

  #addSection(): Section {
    const section: Section = { model: new Gio.Menu(), lines: [] };
    this.model.appendSection(null, section.model);
    this.#sections.push(section);
    return section;
  }

  #insert(section: GioModule.Menu, place: number, peer: GtkPeer): Line {
    const [label, accelerator] = [labelOf(propsOf(peer).text ?? ""), acceleratorOf(propsOf(peer).accelerator)];
    const action = actions.get(peer);
    if (!action) {
      const submenu = new MenuModel(peer, this.group);
      section.insertSubmenu(place, label, submenu.model);
      return { peer, accelerator, submenu };
    }
    this.group.addAction(action);
    // An item with a target is a radio, and is marked while its action's state is that target.
    const target = propsOf(peer).look === "check" && propsOf(peer).radio ? "(true)" : "";
    const item = Gio.MenuItem.new(label, `menu.${action.getName()}${target}`);
    if (accelerator) item.setAttributeValue("accel", GLib.Variant.newString(accelerator));
    section.insertItem(place, item);
    return { peer, accelerator, submenu: undefined };
  }
}
