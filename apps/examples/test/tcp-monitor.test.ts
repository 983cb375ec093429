import "@ruiby/dsl/vitest";
import { once } from "node:events";
import { connect, createServer } from "node:net";
import { launch } from "@ruiby/dsl/testing";
import { expect, onTestFinished, test } from "vitest";
import { backends } from "../../../test/support/backends.js";

test.each(backends)("tcp-monitor shows traffic live, and frees its port when it closes (%s)", async (backend) => {
  const ui = await launch(() => import(/* @vite-ignore */ `../src/tcp-monitor.ts?${backend}`), { backend });
  onTestFinished(() => ui.close());
  const address = await ui.findByText(/127.0.0.1 [1-9]/);
  const place = { host: "127.0.0.1", port: Number(address.text.split(" ").at(-1)) };

  const client = connect(place).resume();
  let total = 0;
  for (const line of ["GET /status\n", "PUT /volume?level=11&fade=slow\n", "ping\n"]) {
    client.write(line);
    await ui.findByText(`1 connected, ${(total += line.length)} bytes`);
    await ui.advance(3000);
  }
  expect(ui.read(ui.getByRole("textbox", { name: "Log" })).text).toMatch(/^GET \/status\n.*\nping$/);
  // The system chooses the port.
  if (backend === "headless") await expect(ui).toMatchGolden("tcp-monitor", { mask: address });

  await Promise.all([once(client, "close"), ui.requestClose()]);
  const next = createServer().listen(place);
  await once(next, "listening");
  next.close();
});
