import { once } from "node:events";
import { Server, connect, createServer } from "node:net";
import { label } from "@ruiby/dsl";
import { SetupError } from "@ruiby/kernel";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createBackend } from "../src/index.js";
import { FakePage, openSocket } from "./support/fake-page.js";
import { ask, statusOf, upload } from "./support/http.js";
import { served } from "./support/served.js";

const hello = () => void label("Hello");
const portOf = (url) => Number(new URL(url).port);

async function listening(onConnection?) {
  const server = createServer(onConnection).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close());
  return { server, port: server.address().port };
}

function startWith(env) {
  for (const [name, value] of Object.entries({ RUIBY_WEB_OPEN: "0", ...env })) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  return createBackend({ warn() {} });
}

describe("the port", () => {
  test("is on loopback alone", async () => {
    const listen = vi.spyOn(Server.prototype, "listen");
    onTestFinished(() => listen.mockRestore());
    const { url } = await served(hello);
    expect(listen.mock.contexts.map((server) => server.address())).toEqual([
      { address: "127.0.0.1", family: "IPv4", port: portOf(url) },
    ]);
  });

  test("is a free one, and each app has a secret of its own", async () => {
    const [one, other] = [(await served(hello)).url, (await served(hello)).url];
    expect(one).toMatch(/^http:\/\/127\.0\.0\.1:\d+\/[\w-]{32}\/$/);
    expect(portOf(one)).not.toBe(portOf(other));
    expect(await statusOf(one, new URL(other).pathname)).toBe(403);
  });

  test("and the secret can be given, and the app's own programs do not inherit the secret", async () => {
    const { server, port } = await listening();
    await once(server.close(), "close");
    const secret = "s".repeat(22);
    const { url } = await served(hello, { env: { RUIBY_WEB_PORT: String(port), RUIBY_WEB_SECRET: secret } });
    expect([url, await statusOf(url), process.env.RUIBY_WEB_SECRET]).toEqual([
      `http://127.0.0.1:${port}/${secret}/`,
      200,
      undefined,
    ]);
  });

  test("that is taken is an error that says so", async () => {
    const { port } = await listening();
    const started = startWith({ RUIBY_WEB_PORT: String(port) });
    await expect(started).rejects.toThrow(SetupError);
    await expect(started).rejects.toThrow(
      `Cannot listen on port ${port}: another program has it. Give another, or none.`,
    );
  });

  test.each([
    ...["http", "-1", "65536", "80.5", "0x50"].map((port) => ["RUIBY_WEB_PORT", port, "a port from 0 to 65535"]),
    ["RUIBY_WEB_LINGER", "soon", 'a whole number of seconds, or "forever"'],
    ["RUIBY_WEB_SECRET", "short", "22 to 64 letters, digits, - or _"],
  ])("%s=%s is refused", async (name, value, wanted) => {
    await expect(startWith({ [name]: value })).rejects.toThrow(`${name} is "${value}", but must be ${wanted}.`);
  });
});

describe("the secret", () => {
  test("is needed for every file, for uploads and for the socket", async () => {
    const { url } = await served(hello);
    const { origin, pathname } = new URL(url);
    const secret = pathname.slice(1, -1);
    const files = ["", "page.js", "theme.css", "app.css", "font/0"];
    for (const file of files) expect(await statusOf(url, file), file).toBe(200);
    for (const start of ["/", "//", `/${secret.slice(1)}/`, `/${secret}x/`, `/x/${secret}/`, `/?/${secret}/`]) {
      for (const file of files) expect(await statusOf(url, start + file), start + file).toBe(403);
      const post = { method: "POST", headers: { Origin: origin }, body: "x" };
      expect(await statusOf(url, `${start}upload/12345678?path=a`, post)).toBe(403);
      await expect(openSocket(origin + start)).rejects.toThrow("403");
    }
  });

  test("is not in a refusal, and a URL that has lost its last slash still works", async () => {
    const { url } = await served(hello);
    const { pathname } = new URL(url);
    expect(String((await ask(url, "/")).body)).toBe("Open the whole URL that the app printed.\n");
    expect(await ask(url, pathname.slice(0, -1))).toMatchObject({ status: 308, headers: { location: pathname } });
  });
});

describe("Host and Origin", () => {
  test.each(["evil.test", "127.0.0.1.evil.test", "localhost.evil.test:80", "evil.test#@localhost", "0.0.0.0"])(
    "the Host %s is refused, even with the secret",
    async (Host) => {
      const { url } = await served(hello);
      expect(await statusOf(url, "", { headers: { Host } })).toBe(403);
      await expect(openSocket(url, { Host, Origin: `http://${Host}` })).rejects.toThrow("403");
    },
  );

  test("another Origin is refused, even one on this machine", async () => {
    const { url } = await served(hello);
    const port = portOf(url);
    const others = ["http://evil.test", "null", "", "http://127.0.0.1", `http://127.0.0.1:${port + 1}`];
    for (const Origin of [...others, `https://127.0.0.1:${port}`, `http://localhost:${port}`]) {
      expect(await statusOf(url, "", { headers: { Origin } }), Origin).toBe(403);
      expect(await statusOf(url, "upload/12345678?path=a", { method: "POST", headers: { Origin } })).toBe(403);
      await expect(openSocket(url, { Origin })).rejects.toThrow("403");
    }
  });

  test("an upload and the socket must name their Origin", async () => {
    const { url } = await served(hello);
    const upgrade = { Connection: "Upgrade", Upgrade: "websocket", "Sec-WebSocket-Version": "13" };
    expect(await statusOf(url, "upload/12345678?path=a", { method: "POST" })).toBe(403);
    expect(await statusOf(url, "socket", { headers: { ...upgrade, "Sec-WebSocket-Key": btoa("k".repeat(16)) } })).toBe(
      403,
    );
  });

  test("a tunnel may have another port at its near end, and be called localhost", async () => {
    const { url } = await served(hello);
    const { port } = await listening((near) => {
      const far = connect(portOf(url), "127.0.0.1");
      near.pipe(far).pipe(near);
      for (const end of [near, far]) end.on("error", () => [near, far].forEach((each) => each.destroy()));
    });
    const near = url.replace(/:\d+/, `:${port}`);
    expect([await statusOf(near), await upload(near, "12345678", "a", "x")]).toEqual([200, 204]);
    for (const Host of [`127.0.0.1:${port}`, `localhost:${port}`, `[::1]:${port}`]) {
      const page = await new FakePage(near).connect({ Host, Origin: `http://${Host}` });
      expect(page.get("label").props.text).toBe("Hello");
    }
  });
});

describe("what is served", () => {
  test("is the page, and no other file", async () => {
    const { url } = await served(hello);
    const climbs = ["../package.json", "..%2fpackage.json", "%2e%2e/index.js", "font/../../index.js", "..\\index.js"];
    for (const path of [
      ...climbs,
      "index.js",
      "page.js.map",
      "font/99",
      "file/",
      `file${import.meta.filename}`,
      "%",
      "socket",
    ])
      expect(await statusOf(url, path), path).toBe(404);
    for (const method of ["POST", "PUT", "DELETE"])
      expect(await statusOf(url, "page.js", { method, headers: { Origin: new URL(url).origin } })).toBe(404);
  });

  test("has a strict policy, as has each refusal", async () => {
    const { url } = await served(hello);
    for (const path of ["", "page.js", "missing", "/"]) {
      const { headers } = await ask(url, path);
      expect(headers["content-security-policy"].split("; ")).toEqual([
        "default-src 'none'",
        "script-src 'self'",
        "style-src 'self'",
        "font-src 'self'",
        "media-src 'self'",
        "connect-src 'self'",
        "img-src 'self' data:",
        "base-uri 'none'",
        "form-action 'none'",
        "frame-ancestors 'none'",
        "require-trusted-types-for 'script'",
      ]);
      expect(headers).toMatchObject({
        "x-content-type-options": "nosniff",
        "referrer-policy": "same-origin",
        "cross-origin-resource-policy": "same-origin",
        "cache-control": "no-store",
      });
    }
  });

  test("has none of the app's text in its HTML", async () => {
    const { url } = await served(() => void label("<b>Mine</b>"), { title: "</title>Mine" });
    expect(String((await ask(url)).body)).not.toContain("Mine");
  });
});
