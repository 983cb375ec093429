#!/usr/bin/env node
import { main } from "./start.js";

await main(["sketchi", ...process.argv.slice(2)]);
