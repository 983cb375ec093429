/** Runs in the page, and so can use nothing from outside itself. It gives the tools with which both sides are timed. */
export function pageTools() {
  /** The time at which the first frame for which `isReady` holds has been styled, laid out and painted. */
  async function painted(isReady, now) {
    do await new Promise(requestAnimationFrame);
    while (!isReady());
    // A task that is posted from a frame's callback runs when the frame's own work is done.
    await scheduler.postTask(() => {}, { priority: "user-blocking" });
    return now();
  }

  const stylesOf = ({ style }) => Array.from(style, (name) => [name, style.getPropertyValue(name)]);

  function describe(node) {
    if (node instanceof Text) return node.data;
    const names = node.getAttributeNames().filter((name) => name !== "style");
    return {
      tag: node.localName,
      attributes: names.map((name) => [name, node.getAttribute(name)]),
      styles: stylesOf(node),
      value: node.value,
      children: Array.from(node.childNodes, describe),
    };
  }

  function build(plan) {
    if (typeof plan === "string") return plan;
    const element = document.createElement(plan.tag);
    for (const [name, value] of plan.attributes) element.setAttribute(name, value);
    for (const [name, value] of plan.styles) element.style.setProperty(name, value);
    if (plan.value) element.value = plan.value;
    for (const child of plan.children) element.append(build(child));
    return element;
  }

  const sheet = () => document.querySelector(".sheet");
  const column = () => sheet().firstElementChild;
  // A row has a height once it is in its place. The app's process has the same `Date`, but its own `performance`.
  const rowsPainted = (count) => painted(() => column().children[count - 1]?.style.height, Date.now);

  return {
    /** Starts to wait, and gives the wait in an object so that the caller need not join it yet. */
    awaitRows: (count) => ({ end: rowsPainted(count) }),

    describeRows: () => JSON.stringify(describe(sheet())),

    /** Builds what `describeRows` gave. The rows join the document together, which is the browser's quickest way. */
    async buildRows(description) {
      const plan = JSON.parse(description);
      const [columnPlan] = plan.children;
      // Reading the plan is no part of the work, and nor is collecting what that left.
      await new Promise((resolve) => setTimeout(resolve, 200));
      const end = rowsPainted(columnPlan.children.length);
      const start = Date.now();
      for (const [name, value] of plan.styles) sheet().style.setProperty(name, value);
      column().replaceWith(build(columnPlan));
      return (await end) - start;
    },

    /** Waits for the button to come up, and then times the frame in which the count has this text. */
    awaitClick(text) {
      const label = document.querySelector(".i-count");
      const released = new Promise((resolve) => addEventListener("pointerup", resolve, { once: true, capture: true }));
      const timed = async ({ timeStamp }) =>
        (await painted(
          () => label.textContent === text,
          () => performance.now(),
        )) - timeStamp;
      return { elapsed: released.then(timed) };
    },
  };
}
