import { existsSync } from "node:fs";

/** Where the session bus is, if there is one. GIO would start a bus of its own, on which nothing runs. */
export function sessionBusAddress(): string | undefined {
  const { DBUS_SESSION_BUS_ADDRESS, XDG_RUNTIME_DIR } = process.env;
  if (DBUS_SESSION_BUS_ADDRESS) return DBUS_SESSION_BUS_ADDRESS;
  const socket = XDG_RUNTIME_DIR && `${XDG_RUNTIME_DIR}/bus`;
  return socket && existsSync(socket) ? `unix:path=${encodeURIComponent(socket)}` : undefined;
}
