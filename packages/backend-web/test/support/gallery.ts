import { GALLERY_WINDOW, gallery } from "@ruiby/demo";
import type { FakePage } from "./fake-page.js";
import { shown } from "./served.js";

/** Shows the gallery while a cell is being edited. It then has every primitive, except the overflow of a dialog. */
export async function shownGallery(): ReturnType<typeof shown> {
  const running = await shown(gallery, GALLERY_WINDOW);
  await openTab(running.page, "Rows");
  await running.page.clickRow(running.page.get("rows", "Tasks"), 0, { column: 1, count: 2 });
  return running;
}

export async function openTab(page: FakePage, title: string): Promise<void> {
  const [tabs] = page.all("tabs");
  const children = tabs!.props.children as [number, number, { title: string }][];
  await page.act(tabs!, "change", children.find((child) => child[2].title === title)![0]);
}
