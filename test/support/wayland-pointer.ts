// A mouse and a touchpad for a wlroots compositor. It speaks the virtual pointer protocol, as no packaged tool does.
import { once } from "node:events";
import { connect } from "node:net";

const [DISPLAY, REGISTRY, MANAGER, POINTER] = [1, 2, 3, 4];
const REQUESTS = { move: 1, button: 2, axis: 3, frame: 4, source: 5, stop: 6, notches: 7 };
const MANAGER_NAME = "zwlr_virtual_pointer_manager_v1";
const BUTTONS = { left: 0x110, right: 0x111 };
const [WHEEL, FINGER] = [0, 1];
const fixed = (number) => Math.round(number * 256);

const numbers = (...values) => Buffer.from(Int32Array.from(values).buffer);
const text = (value) =>
  Buffer.concat([numbers(value.length + 1), Buffer.from(value.padEnd((value.length + 4) & ~3, "\0"))]);

export async function virtualPointer(socketPath, screen) {
  const socket = connect(socketPath);
  const send = (object, opcode, ...parts) => {
    const body = Buffer.concat(parts.map((part) => (typeof part === "number" ? numbers(part) : part)));
    socket.write(Buffer.concat([numbers(object, ((body.length + 8) << 16) | opcode), body]));
  };
  send(DISPLAY, 1, REGISTRY);
  let heard = Buffer.alloc(0);
  while (!heard.includes(MANAGER_NAME)) heard = Buffer.concat([heard, (await once(socket, "data"))[0]]);
  // The global's number comes before the length of its name.
  send(REGISTRY, 0, heard.readInt32LE(heard.indexOf(MANAGER_NAME) - 8), text(MANAGER_NAME), 1, MANAGER);
  send(MANAGER, 0, 0, POINTER);

  const now = () => Math.round(performance.now());
  const frame = (...requests) => {
    for (const [name, ...args] of [...requests, ["frame"]]) send(POINTER, REQUESTS[name], ...args);
  };
  return {
    move: (x, y) => frame(["move", now(), x, y, screen.width, screen.height]),
    click: (button = "left") => [1, 0].forEach((state) => frame(["button", now(), BUTTONS[button], state])),
    turnWheel: (notches) => frame(["notches", now(), 0, fixed(notches * 15), notches], ["source", WHEEL]),
    slideFingers: (pixels) => frame(["axis", now(), 0, fixed(pixels)], ["source", FINGER]),
    close: () => socket.destroy(),
  };
}
