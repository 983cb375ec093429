import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { DynVar, image, remove, video } from "@ruiby/dsl";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { ask, statusOf } from "./support/http.js";
import { shown } from "./support/served.js";

const svgOf = (fill) => `<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"><path fill="${fill}"/></svg>`;

function fileOf(name, contents) {
  const file = join(scratchFolder(), name);
  writeFileSync(file, contents);
  return file;
}

/** Makes a change, and lets the time pass in which a page that is behind may still ask for the old files. */
async function longAfter(page, change) {
  vi.useFakeTimers({ toFake: ["setTimeout"] });
  onTestFinished(() => void vi.useRealTimers());
  change();
  await page.settle();
  vi.advanceTimersByTime(3000);
  vi.useRealTimers();
}

describe("a picture", () => {
  test("is served in a sandbox, at a URL that tells nothing of its path", async () => {
    const { url, page } = await shown(() => void image(fileOf("a.svg", svgOf("red"))));
    const { source } = page.get("image").props;
    expect(source).toMatchObject({ width: 4, height: 2, url: expect.stringMatching(/^file\/[\da-f-]{36}$/) });
    const { headers, body } = await ask(url, source.url);
    expect(String(body)).toContain('fill="red"');
    expect(headers["content-type"]).toBe("image/svg+xml; charset=utf-8");
    expect(headers["content-security-policy"]).toMatch(/^default-src 'none';.*; sandbox$/);
    expect([await statusOf(url, `/${source.url}`), await statusOf(url, `${source.url}/../a.svg`)]).toEqual([403, 404]);
  });

  test("takes a colour for its ink, and nothing else", async () => {
    const { url, page } = await shown(() => void image(fileOf("a.svg", svgOf("currentColor"))));
    const inked = async (ink) => String((await ask(url, `${page.get("image").props.source.url}?ink=${ink}`)).body);
    expect(await inked("12ab34")).toContain('fill="#12ab34"');
    expect(await inked("12ab34%22onload=%22x")).toContain('fill="#000000"/>');
  });

  test("is served until the last widget that has it has gone", async () => {
    const [file, handles] = [fileOf("a.svg", svgOf("red")), []];
    const { url, page } = await shown(() => void handles.push(image(file), image(file)));
    const urls = page.all("image").map(({ props }) => props.source.url);
    await longAfter(page, () => remove(handles[0]));
    expect(await statusOf(url, urls[1])).toBe(200);
    await longAfter(page, () => remove(handles[1]));
    expect([await statusOf(url, urls[0]), await statusOf(url, urls[1])]).toEqual([404, 404]);
  });

  test("is not served once another has taken its place", async () => {
    const file = new DynVar(fileOf("a.svg", svgOf("red")));
    const { url, page } = await shown(() => void image(file));
    const first = page.get("image").props.source.url;
    await longAfter(page, () => (file.value = fileOf("b.svg", svgOf("blue"))));
    expect(await statusOf(url, first)).toBe(404);
    expect(String((await ask(url, page.get("image").props.source.url)).body)).toContain("blue");
  });

  test("is still served after a reload", async () => {
    const { url, open } = await shown(() => void image(fileOf("a.svg", svgOf("red"))));
    vi.useFakeTimers({ toFake: ["setTimeout"] });
    const page = await open();
    await longAfter(page, () => {});
    expect(await statusOf(url, page.get("image").props.source.url)).toBe(200);
  });
});

describe("a video", () => {
  async function playing(contents = "0123456789") {
    const file = new DynVar(fileOf("a.webm", contents));
    const { url, page } = await shown(() => void video(file));
    return { url, page, file, path: page.get("video").props.url };
  }

  test.each([
    [undefined, 200, undefined, "0123456789"],
    ["bytes=0-", 206, "bytes 0-9/10", "0123456789"],
    ["bytes=2-4", 206, "bytes 2-4/10", "234"],
    ["bytes=0-0", 206, "bytes 0-0/10", "0"],
    ["bytes=8-99", 206, "bytes 8-9/10", "89"],
    ["bytes=-3", 206, "bytes 7-9/10", "789"],
    ["bytes=-99", 206, "bytes 0-9/10", "0123456789"],
    ["bytes=10-", 416, "bytes */10", ""],
    ["bytes=5-2", 416, "bytes */10", ""],
    ["bytes=-0", 416, "bytes */10", ""],
    ["bytes=-", 200, undefined, "0123456789"],
    ["bytes=0-1,4-5", 200, undefined, "0123456789"],
  ])("answers the range %s with %i", async (Range, ...wanted) => {
    const { url, path } = await playing();
    const { status, headers, body } = await ask(url, path, { headers: Range && { Range } });
    expect([status, headers["content-range"], String(body)]).toEqual(wanted);
  });

  test("that is empty is served as it is", async () => {
    const { url, path } = await playing("");
    expect(await ask(url, path)).toMatchObject({ status: 200, headers: { "content-type": "video/webm" } });
  });

  test("that has been deleted is not found", async () => {
    const { url, path, file } = await playing();
    rmSync(file.value);
    expect(await statusOf(url, path)).toBe(404);
  });

  test("is not served once its widget has let go of it", async () => {
    const { url, page, path, file } = await playing();
    await longAfter(page, () => (file.value = ""));
    expect([page.get("video").props.url, await statusOf(url, path)]).toEqual(["", 404]);
  });
});
