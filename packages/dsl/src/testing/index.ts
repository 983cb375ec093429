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
export { compareGolden, type GoldenOptions, type GoldenResult } from "../golden/compare.js";
export type { Shot, Tolerance } from "../golden/options.js";
export type { Mask } from "../golden/regions.js";
