export type { Ability } from "./ability.js";
export { formatReport, type ConformanceReport, type Tally } from "./report.js";
export {
  conformanceCases,
  runConformance,
  type ConformanceCase,
  type ConformanceOptions,
  type ConformanceResult,
} from "./run.js";
