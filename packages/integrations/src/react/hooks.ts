// React's build for server components has no state and no effects, and Next.js refuses a module there that imports
// them by name. So they are looked up, and a component that finds none renders once.
import * as React from "react";

const found = (name: string): unknown => (React as Record<string, unknown>)[name];

export const hasState: boolean = found("useState") !== undefined;
export const useOwnState = found("useState") as typeof React.useState;
/** Runs before the browser paints. React 18 warns of a layout effect on a server, where neither kind runs. */
export const useBeforePaint = found(globalThis.document ? "useLayoutEffect" : "useEffect") as typeof React.useEffect;
