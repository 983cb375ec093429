export { Application, type ApplicationOptions } from "./application.js";
export * from "./backend/appearance.js";
export type * from "./backend/contract.js";
export type * from "./backend/desktop.js";
export type * from "./backend/painter.js";
export type * from "./backend/probe.js";
export * from "./bindable.js";
export * from "./clock.js";
export * from "./component.js";
export {
  inject,
  injectable,
  instanceCachingFactory,
  token,
  type DependencyContainer,
  type Token,
} from "./container.js";
export * from "./errors.js";
export * from "./identity.js";
export type { PluginHost } from "./plugins/host.js";
export * from "./plugins/plugin.js";
export {
  asPart,
  asVariant,
  defineWord,
  overrideWord,
  type GrownWord,
  type Word,
  type WordBody,
  type WordInfo,
  type WordOverride,
  type WordTraits,
} from "./plugins/word.js";
export { rasterize } from "./images/to-png.js";
export { beforeProcessEnds } from "./process-end.js";
export { currentApp, currentScope, findApp } from "./running.js";
export * from "./scope.js";
export * from "./suggest.js";
export * from "./tokens.js";

export { asWord, currentWord } from "./tree/ambient.js";
export * from "./tree/builder.js";
export * from "./tree/check.js";
export type { Fallback, FallbackParts } from "./tree/fallback.js";
export {
  extendHandle,
  isHandle,
  nameWidget,
  standFor,
  widgetOf,
  type Handle,
  type TextHandle,
  type ValueHandle,
} from "./tree/handle.js";
export { accessibleName, nameOfIcon } from "./tree/name.js";
export {
  COMMON_OPTIONS,
  type CommonHandler,
  type CommonOptions,
  type JointOptions,
  type OptionTable,
} from "./tree/options.js";
export * from "./tree/outline.js";
export { descendants, shownChildren } from "./tree/walk.js";
export { MAX_DEPTH, type Accessor, type Widget } from "./tree/widget.js";
export * from "./tree/window.js";
export * from "./tray/primitive.js";

export { CellCursor, type CellHit } from "./place/cell-cursor.js";
export { choiceNow } from "./place/choices.js";
export { rowsNow } from "./place/row-heirs.js";
export type { ReportOfRows } from "./place/row-cursor.js";
export { ScrollAnchor, type ScrolledLayout } from "./place/scroll-anchor.js";
export { ScrollCourse, type ScrolledView } from "./place/scroll-course.js";

export * from "./values/color.js";
export * from "./values/dropped.js";
export * from "./values/font.js";
export * from "./values/geometry.js";
export * from "./values/image.js";
export * from "./values/image-file.js";
export { bitmapOf, type Bitmap, type ImageDecoder } from "./images/bitmap.js";
export { vectorOf, type Vector } from "./images/vector.js";
export * from "./values/keys.js";
export * from "./values/numbers.js";
export * from "./values/text.js";

export * from "./widgets/catalog.js";
export type * from "./widgets/primitive.js";
export { prop, toPixels } from "./widgets/props.js";
export { fitToRange, type Range } from "./widgets/range.js";
export type { BoxProps } from "./widgets/box.js";
export type { ButtonProps, ClickEvents } from "./widgets/button.js";
export { formatDay, type CalendarEvents, type CalendarProps, type Day } from "./widgets/calendar.js";
export type { CellEditorEvents, CellEditorProps } from "./widgets/cell-editor.js";
export type { ComboEvents, ComboProps } from "./widgets/combo.js";
export {
  findShortcut,
  type Cell,
  type CommonEvents,
  type CommonProps,
  type Placement,
  type Shortcut,
} from "./widgets/common.js";
export type { DrawingEvents, DrawingProps, PaintFunction, PointerInput, WheelInput } from "./widgets/drawing.js";
export type { EntryEvents, EntryProps } from "./widgets/entry.js";
export type { ExpanderEvents, ExpanderProps } from "./widgets/expander.js";
export type { FrameProps } from "./widgets/frame.js";
export type { ImageEvents, ImageProps } from "./widgets/image.js";
export type { LabelProps, TextRun } from "./widgets/label.js";
export {
  lineAfterKey,
  type MenuBarProps,
  type MenuItemProps,
  type MenuProps,
  type PopupProps,
} from "./widgets/menu.js";
export type { OverflowProps } from "./widgets/overflow.js";
export type { PanedEvents, PanedProps } from "./widgets/paned.js";
export type { PressableProps } from "./widgets/pressable.js";
export type { ProgressProps } from "./widgets/progress.js";
export type { CellLook, CellPlace, ColumnStyle, RowModel, RowsEvents, RowsProps, SortOrder } from "./widgets/rows.js";
export type { ScrollProps } from "./widgets/scroll.js";
export type { SeparatorProps } from "./widgets/separator.js";
export type { SliderEvents, SliderProps } from "./widgets/slider.js";
export { SpinEditor, type SpinParts } from "./widgets/spin-editor.js";
export type { SpinEvents, SpinProps } from "./widgets/spin.js";
export type { SpinnerProps } from "./widgets/spinner.js";
export { SwitchPress, type SwitchButtonProps } from "./widgets/switch-button.js";
export type { TableProps } from "./widgets/table.js";
export { closeButtonName, type TabsEvents, type TabsProps } from "./widgets/tabs.js";
export type { DocumentEvents, DocumentProps } from "./widgets/text-document.js";
export { textNeedsKey } from "./widgets/text-keys.js";
export type { TextViewEvents, TextViewProps } from "./widgets/text-view.js";
export type { ToggleEvents, ToggleProps } from "./widgets/toggle.js";
export type { VideoEvents, VideoProps } from "./widgets/video.js";
export type { WindowEvents, WindowProps, WindowState } from "./widgets/window.js";
export type { WrapProps } from "./widgets/wrap.js";
