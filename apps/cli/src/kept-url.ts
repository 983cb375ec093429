import { randomBytes } from "node:crypto";
import { once } from "node:events";
import { connect, createServer, type AddressInfo } from "node:net";
import { setTimeout as sleep } from "node:timers/promises";

const LOOPBACK = "127.0.0.1";
const LOOK_EVERY = 500;

/** Where nothing may listen it is "", so that only an app that needs a port fails. */
async function freePort(): Promise<string> {
  const server = createServer();
  try {
    await once(server.listen(0, LOOPBACK), "listening");
    return String((server.address() as AddressInfo).port);
  } catch {
    return "";
  } finally {
    server.close();
  }
}

async function isListening(port: number): Promise<boolean> {
  try {
    const socket = connect(port, LOOPBACK);
    await once(socket, "connect");
    socket.destroy();
    return true;
  } catch {
    return false;
  }
}

/**
 * Gives each run of a watched app the same URL, so that one tab shows them all. Any app gets this, since its code may
 * choose the web backend too.
 */
export class KeptUrl {
  /** A run that fails early opens no page, so the next must still open the browser. */
  #hasServed = false;

  private constructor(
    private readonly port: string,
    private readonly secret: string,
  ) {}

  /** The user's own port and secret are kept. The backend checks them. */
  static async create(): Promise<KeptUrl> {
    const port = process.env.RUIBY_WEB_PORT?.trim() ?? "";
    const secret = process.env.RUIBY_WEB_SECRET?.trim() || randomBytes(24).toString("base64url");
    return new KeptUrl(/^0*$/.test(port) ? await freePort() : port, secret);
  }

  /** The environment of the next run. */
  get env(): NodeJS.ProcessEnv {
    const opening = this.#hasServed && { RUIBY_WEB_OPEN: "0" };
    return { ...process.env, RUIBY_WEB_PORT: this.port, RUIBY_WEB_SECRET: this.secret, ...opening };
  }

  /** Notes whether the app is serving now. */
  async look(): Promise<void> {
    if (!this.#hasServed && (await isListening(Number(this.port)))) this.#hasServed = true;
  }

  /** Keeps looking, because a run may crash after its page has opened. */
  async follow(isRunning: () => boolean): Promise<void> {
    while (!this.#hasServed && isRunning()) await sleep(LOOK_EVERY, undefined, { ref: false }).then(() => this.look());
  }
}
