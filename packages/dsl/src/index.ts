export {
  BackendToken,
  BinderToken,
  ChooserToken,
  ClockToken,
  Component,
  DesktopToken,
  ErrorSinkToken,
  FontChooserToken,
  RuibyError,
  VariableFactoryToken,
  WarningSinkToken,
  componentWord,
  currentApp,
  definePlugin,
  defineWord,
  overrideWord,
  token,
} from "@ruiby/kernel";
export type {
  Bindable,
  Builder,
  Clock,
  CommonOptions,
  Desktop,
  Dispose,
  Dropped,
  Handle,
  ImageFile,
  Plugin,
  Text,
  TextHandle,
  Token,
  Value,
  ValueHandle,
  Variable,
  Word,
} from "@ruiby/kernel";
export { canvas, fade, linearGradient, plot, radialGradient } from "@ruiby/plugins-canvas";
export type {
  AxisOptions,
  CanvasHandle,
  CanvasOptions,
  CurveOptions,
  DataPoint,
  Gradient,
  Graphics,
  Ink,
  PathBuilder,
  PlotData,
  PlotHandle,
  PlotOptions,
  Points,
  ShapeStyle,
  Slice,
  Stop,
  TextStyle,
  XY,
} from "@ruiby/plugins-canvas";
export { FileStock, MemoryStock, StockToken, stockPlugin, type StockStore } from "@ruiby/plugins-persist";

export { app, type AppArguments, type AppOptions, type WindowArguments } from "./app/app.js";
export type { BackendChoice } from "./app/backends.js";
export { defaultPlugins } from "./app/default-plugins.js";
export { RuibyWindow, start } from "./app/ruiby-window.js";
export { makeDynClass, makeDynObject, type DynClass, type DynObject } from "./binding/dyn-object.js";
export { DynVar, batch, computed, type ReadonlyDynVar } from "./binding/dynvar.js";
export { TwoWay, valueOf } from "./binding/two-way.js";
export { childChoice } from "./panels/child-choice.js";
export {
  BOX_OPTIONS,
  GAP,
  addBody,
  addBox,
  fill,
  type BoxArguments,
  type BoxHandle,
  type BoxOptions,
} from "./boxes/box.js";
export { currentAxis, currentHolder, misplaced } from "./boxes/holder.js";
export { runDefaultAction } from "./forms/default-action.js";
export { installComponent } from "./components/plugin.js";
export type { TextEncoding } from "./files/encodings.js";
export { TextFile, type TextFileOptions } from "./files/text-file.js";
export * from "./stock/stock.js";
export type { SizedWindowHandle, WindowBuilder, WindowHandle, WindowOptions } from "./windows/create-window.js";
export type { WindowStateMembers, WindowStateOptions } from "./windows/window-state.js";
export * from "./words.js";
