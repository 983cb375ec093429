import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";

export const isOurName = (path: string): boolean => /^(ruiby$|ruiby\/|@ruiby\/)/.test(path);

/** A registry on loopback that notes each request, and redirects it to the configured one unless it is for Ruiby. */
export async function startRegistry() {
  const configured = execFileSync("npm", ["config", "get", "registry"], { encoding: "utf8" }).trim().replace(/\/$/, "");
  const requests: string[] = [];
  const server = createServer(({ url }, response) => {
    const path = decodeURIComponent(url.slice(1).split("?")[0]);
    requests.push(path);
    if (isOurName(path)) response.writeHead(404).end("{}");
    else response.writeHead(307, { location: configured + url }).end();
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { url: `http://127.0.0.1:${server.address().port}/`, requests, close: () => server.close() };
}
