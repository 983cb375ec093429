// Shows what arrives at a port of this machine. Sockets need no thread: their callbacks may use the words.
import { createServer, type AddressInfo, type Socket } from "node:net";
import { DynVar, anim, app, computed, flowi, label, labeli, log, logAsWidget, plot, scopeSignal } from "@ruiby/dsl";

const port = new DynVar(0);
const [clients, bytes] = [new DynVar(0), new DynVar(0)];

function watch(socket: Socket, signal: AbortSignal): void {
  const hangUp = (): void => void socket.destroy();
  signal.addEventListener("abort", hangUp);
  clients.value++;
  socket.on("data", (chunk) => {
    bytes.value += chunk.length;
    log(chunk.toString().trimEnd());
  });
  socket.on("error", (error) => log(error.message));
  socket.on("close", () => {
    signal.removeEventListener("abort", hangUp);
    clients.value--;
  });
}

await app({ title: "TCP monitor", width: 480, height: 360 }, () => {
  // The signal aborts when the window closes, which frees the port.
  const signal = scopeSignal();
  const server = createServer((socket) => watch(socket, signal));
  server.listen({ host: "127.0.0.1", port: 0, signal }, () => (port.value = (server.address() as AddressInfo).port));

  flowi(() => {
    label(
      port.map((number) => `Try: nc 127.0.0.1 ${number}`),
      { id: "address", align: "left", font: "Monospace 10" },
    );
    labeli(computed(() => `${clients.value} connected, ${bytes.value} bytes`));
  });
  const rate = plot(
    300,
    170,
    { bytes: { style: "area", data: new Float64Array(20) } },
    { title: "Bytes a second", x: { visible: false } },
  );
  logAsWidget({ height: 110 });

  let counted = 0;
  anim(1000, () => {
    rate.scrollData("bytes", bytes.value - counted);
    counted = bytes.value;
  });
});
