// Overrides as a plugin for the first release would type them. They must compile with every later release.
import { entry, grid, list, overrideWord, sourceEditor, textArea, treeGrid } from "@ruiby/dsl";
import type { EntryWord, GridOptions, ListOptions, RowsArguments, RowsHandle, Text, TextAreaHandle } from "@ruiby/dsl";
import type { TreeRow, Value } from "@ruiby/dsl";

declare const ownEntry: EntryWord;
declare const ownArea: () => TextAreaHandle;
declare const ownList: <T>(title?: Value<Text>, ...args: RowsArguments<T, ListOptions<T>>) => RowsHandle<T>;
declare const ownTree: <T extends TreeRow>(columns: Value<readonly Text[]>, ...args: RowsArguments<T>) => RowsHandle<T>;

export const overrides = [
  overrideWord(entry, () => ownEntry),
  overrideWord(textArea, () => ownArea),
  overrideWord(
    sourceEditor,
    (plain) =>
      (value, ...rest): TextAreaHandle =>
        plain(value, ...rest),
  ),
  overrideWord(list, () => ownList),
  overrideWord(
    grid,
    (plain) =>
      <T>(columns: Value<readonly Text[]>, ...args: RowsArguments<T, GridOptions<T>>): RowsHandle<T> =>
        plain(columns, ...args),
  ),
  overrideWord(treeGrid, () => ownTree),
  overrideWord(
    list,
    (plain) =>
      (title, ...rest) =>
        plain(title, ...rest),
  ),
];

export const childCount = (row: TreeRow): number => row.children?.length ?? 0;
