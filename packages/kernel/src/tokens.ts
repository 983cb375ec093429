import type { Application } from "./application.js";
import type { Backend, Chooser, FontChooser } from "./backend/contract.js";
import type { Desktop } from "./backend/desktop.js";
import type { Binder, VariableFactory } from "./bindable.js";
import type { Clock } from "./clock.js";
import { token, type Token } from "./container.js";

/** Receives what a handler, timer, observer or draw function throws or rejects with. */
export type ErrorSink = (error: unknown) => void;
/** Receives each distinct warning of an app once. */
export type WarningSink = (message: string) => void;
/** Ends the process, after `ruibyExit` has closed the app. */
export type Exit = (code: number) => void;

/** The app that owns the container. */
export const ApplicationToken: Token<Application> = token("application");
/** The backend. A plugin that registers one stops the default from loading. */
export const BackendToken: Token<Backend> = token("backend");
/** The time behind timers and the calendar's today. */
export const ClockToken: Token<Clock> = token("clock");
/** Where errors go. */
export const ErrorSinkToken: Token<ErrorSink> = token("error sink");
/** Where warnings go. */
export const WarningSinkToken: Token<WarningSink> = token("warning sink");
/** What follows variables on behalf of widgets. */
export const BinderToken: Token<Binder> = token("binder");
/** What makes variables on behalf of plugins. */
export const VariableFactoryToken: Token<VariableFactory> = token("variable factory");
/** The file, folder and colour choosers. */
export const ChooserToken: Token<Chooser> = token("chooser");
/** The font chooser. */
export const FontChooserToken: Token<FontChooser> = token("font chooser");
/** Notifications, the tray and `openUri`. By default they are the backend's. */
export const DesktopToken: Token<Desktop> = token("desktop");
/** What ends the process. */
export const ExitToken: Token<Exit> = token("exit");
