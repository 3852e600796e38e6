"use client";

import { useEffect } from "react";

/** Starts the client, once, when React has hydrated the page. */
export default function FencelineClient(): null {
  useEffect(() => {
    // @ts-expect-error: the site's bundler finds the package.
    import("fenceline/client/auto");
  }, []);
  return null;
}
