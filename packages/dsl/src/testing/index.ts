// oxlint-disable-next-line no-restricted-imports -- It loads no part of the backend but Skia, and has to come first.
import "@ruiby/backend-headless/preload";

export { FakeClock, PartHandle, partOf } from "@ruiby/kernel/testing";
export type {
  ClickOptions,
  Driver,
  Found,
  Offset,
  QueryOptions,
  RoleOptions,
  Screenshot,
  Target,
  TextMatch,
} from "@ruiby/kernel/testing";
export { launch, mount, type MountOptions } from "./mount.js";
export { compareGolden, type GoldenOptions } from "./golden/compare.js";
export type { GoldenResult } from "./golden/comparison.js";
export type { Shot, Tolerance } from "./golden/options.js";
export type { Mask } from "./golden/regions.js";
