export type { Target } from "./aim.js";
export type { DesktopActions } from "./desktop.js";
export type { Actions, ClickOptions, Driver, Offset, Region, Screenshot } from "./driver.js";
export { FakeClock } from "./fake-clock.js";
export { drive, mountBare, type DriveOptions } from "./mount.js";
export { PartHandle, partOf } from "./parts.js";
export type { Found, Queries, QueryArguments, QueryOptions, RoleOptions, TextMatch } from "./queries.js";
export type { DropContents, DropOptions, TransferActions } from "./transfer.js";
