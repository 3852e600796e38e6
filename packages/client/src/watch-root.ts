import { findBlocks, hasControls, toCodeBlock, type Undo } from "./code-block.ts";
import { copy } from "./copy.ts";
import { buttonOf, GET_CODE, keepButtonInReach } from "./copy-button.ts";
import { commandAt, textToCopy } from "./copy-text.ts";
import { showBuiltDescriptions } from "./descriptions.ts";
import { childOf, listen, paint, undoAll } from "./dom.ts";
import { download } from "./download.ts";
import { enliven, footprintOf } from "./enliven.ts";
import type { HydrateOptions } from "./hydrate-options.ts";
import { toggleWrap } from "./wrap-button.ts";

// On the block itself, so that roots within roots still do each thing once.
const TAKEN = /* @__PURE__ */ Symbol.for("fenceline.live");

type Container = HTMLPreElement & { [TAKEN]?: boolean };

/** Keeps the blocks under a root set up, whatever is added, removed or morphed. */
export function watchRoot(root: ParentNode, options: HydrateOptions): Undo {
  const { copy: getCode = true, labels = {} } = options;
  const blocks = new Map<Container, { footprint: unknown[]; quiet: boolean; undo: Undo }>();
  // Hydration may come at any time, so blocks with controls stay as they are until the reader acts.
  // A link to a text is such an act: the browser finds the text only once it is marked as findable.
  let acted = performance.getEntriesByType?.("navigation")[0]?.name.includes(":~:");
  let hideButtons: Undo | undefined;

  const release = (container: Container): void => {
    blocks.get(container)?.undo();
    blocks.delete(container);
    container[TAKEN] = false;
  };

  const update = (): void => {
    for (const [container, { footprint, quiet }] of blocks) {
      const intact = footprintOf(container).every((item, index) => item === footprint[index]);
      if (!intact || !root.contains(container) || (quiet && acted)) release(container);
    }
    for (const container of findBlocks(root) as Container[]) {
      // While the page is still being parsed, a block may have no code yet.
      if (container[TAKEN] || !childOf(container, "code")) continue;
      container[TAKEN] = true;
      const quiet = !acted && hasControls(container);
      const undo = enliven(root, container, quiet, options);
      blocks.set(container, { footprint: footprintOf(container), quiet, undo });
    }
    // The server's buttons are hidden until they work. This restyles the whole page, so it waits until there are any.
    const top = (root as Document).documentElement ?? (root as ShadowRoot).host ?? root;
    if (getCode && !hideButtons && root.querySelector(".fl-controls .fl-copy,.fl-frame>.fl-controls,.fl-command"))
      hideButtons = paint(top, { "--_copy": "shown" });
    observer.takeRecords();
  };

  const observer = new MutationObserver((records) => {
    const isOurs = (node: Node): boolean => (node as Element).matches?.(".fenceline,.fl-frame,.fl-tabs,.fl-overlays");
    const concerns = ({ target, addedNodes, removedNodes }: MutationRecord): boolean =>
      isOurs(target) ||
      [...addedNodes, ...removedNodes].some((node) => isOurs(node) || (node as Element).querySelector?.(".fenceline"));
    if (records.some(concerns)) update();
  });

  const act = (): void => {
    if (acted) return;
    acted = true;
    update();
  };

  const press = ({ target }: { target: Element }): void => {
    const button = target.closest?.<HTMLElement>(".fl-copy,.fl-button");
    const container = button?.closest(".fenceline,.fl-frame");
    const [pre] = container ? findBlocks(container) : [];
    if (!button || button.onclick || !blocks.has(pre)) return;
    const block = toCodeBlock(pre);
    const row = button.closest<HTMLElement>(".fl-command");
    const read = buttonOf(pre)?.[GET_CODE] ?? (typeof getCode === "function" ? getCode : textToCopy);
    if (button.matches(".fl-wrap-button")) toggleWrap(button);
    else if (button.dataset.file) download(button.dataset.file, read(block));
    else copy(pre, button, row ? commandAt(block, row) : read(block), labels.copied, labels.failed);
  };

  const scroll = ({ target }: { target: Element }): void => {
    for (const [container] of blocks) keepButtonInReach(container, target);
  };

  observer.observe(root, { childList: true, attributes: true, subtree: true });
  update();
  return undoAll([
    () => observer.disconnect(),
    listen(window, { keydown: act, click: act, focusin: act, blur: act, scroll, "fenceline:free": update }, true),
    // Capturing, because React stops a click on what it has not hydrated yet.
    listen(root, { click: press }, true),
    () => hideButtons?.(),
    showBuiltDescriptions(root),
    () => [...blocks.keys()].forEach(release),
  ]);
}
