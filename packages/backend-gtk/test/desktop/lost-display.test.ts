import { describe } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { testLosing, xServer } from "./losing.js";

describe.runIf(hasGtk)("when the X server ends", () => testLosing(xServer));
