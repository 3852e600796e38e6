import { rememberHtml, updateCodeBlock, updateKeepingColours } from "@fenceline/client/update";
import { createElement, type ReactElement } from "react";
import { splitRoot } from "../rehype/split-root.ts";
import { hasState, useBeforePaint, useOwnState } from "./hooks.ts";

const PROP_NAMES: Record<string, string> = { class: "className", tabindex: "tabIndex", spellcheck: "spellCheck" };

/** One React element for a whole block. As one string, the tokens cost React nothing. */
export function toStaticElement(html: string, more?: object): ReactElement {
  const { name, attributes, inside } = splitRoot(html);
  return createElement(name, {
    ...Object.fromEntries(attributes.map(([attribute, value]) => [PROP_NAMES[attribute] ?? attribute, value])),
    ...more,
    dangerouslySetInnerHTML: { __html: inside },
    // The client may add its button before hydration, and a server may have colours that the browser has not loaded.
    suppressHydrationWarning: true,
  });
}

interface Shown {
  html: string;
  /** Set while something is still loading: the code that the HTML shows, perhaps without its colours. */
  waitingCode?: string;
}

/** A block that follows its HTML by touching only what differs. */
export function toElement(html: string, waitingCode?: string): ReactElement {
  // A block that gains or loses its frame has another root, and React must know.
  return hasState ? createElement(Block, { key: /\w+/.exec(html)?.[0], html, waitingCode }) : toStaticElement(html);
}

/** React sees the first HTML for ever, and so leaves the element to us. */
function Block({ html, waitingCode }: Shown): ReactElement {
  const [state] = useOwnState(() => {
    const ref = { current: null as Element | null };
    return { ref, element: toStaticElement(html, { ref }), shown: { html, waitingCode }, isMounted: false };
  });
  useBeforePaint(() => {
    const root = state.ref.current;
    if (!root) return;
    if (!state.isMounted) rememberHtml(root, state.shown.html);
    state.isMounted = true;
    // A server's colours are better than those of a language that has half arrived.
    if (waitingCode !== undefined && waitingCode === state.shown.waitingCode && root.querySelector(".token")) return;
    if (waitingCode !== undefined) updateKeepingColours(root, html);
    else {
      // The page may have kept colours of which the last HTML knew nothing.
      if (state.shown.waitingCode !== undefined) rememberHtml(root, undefined);
      updateCodeBlock(root, html);
    }
    state.shown = { html, waitingCode };
  }, [state, html, waitingCode]);
  return state.element;
}
