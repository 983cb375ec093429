import { gui } from "@ruiby/dsl/thread";

for (let count = 1; count <= 1_000_000; count++) gui.vars.count.value = count;
