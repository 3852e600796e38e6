import { defaultRendering, loadFor, noteMissing, parseFence } from "@fenceline/core/lazy";
import { createElement, type ReactElement } from "react";
import { hasState, useBeforePaint, useOwnState } from "../react/hooks.ts";
import { type CodeBlockProps, type Job, readProps } from "../react/props.ts";
import { otherPre, type PreProps, readFence } from "../react/read-fence.ts";
import { toElement } from "../react/to-element.ts";

/** After a failure, the waits between attempts double from the first to the last. */
const FIRST_WAIT_MS = 1000;
const LAST_WAIT_MS = 60_000;

/** A code block that fetches its own language. Until that has come, the code is plain, or stays as a server sent it. */
export function CodeBlock(props: CodeBlockProps): ReactElement {
  return show(readProps(props, defaultRendering));
}

/** For `components={{ pre: Pre }}` in react-markdown, Streamdown and MDX. It fetches each fence's language. */
export function Pre(props: PreProps): ReactElement {
  const job = readFence(props, defaultRendering, parseFence);
  return job ? show(job) : otherPre(props);
}

function show(job: Job): ReactElement {
  return hasState ? createElement(Loading, job) : toElement(job.renderer.renderCodeBlock(job.options));
}

function Loading(job: Job): ReactElement {
  const [latest] = useOwnState({ job });
  const [, renderAgain] = useOwnState({});
  const { result: html, missing } = noteMissing(() => job.renderer.renderCodeBlock(job.options));
  useBeforePaint(() => {
    latest.job = job;
  });
  // A fence with no code may have half a name, and nothing is fetched for that.
  const lack = job.options.code?.trim() ? missing.map(({ id }) => id).join() : "";
  useBeforePaint(
    () =>
      lack
        ? keepLoading(
            () => latest.job,
            () => renderAgain({}),
          )
        : undefined,
    [lack],
  );
  return toElement(html, lack ? job.options.code : undefined);
}

/** Tries until all has come: after a wait, or as soon as the browser is online again. Returns how to stop. */
function keepLoading(current: () => Job, onProgress: () => void): () => void {
  let wait = FIRST_WAIT_MS;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isStopped = false;
  const attempt = async (): Promise<void> => {
    const { renderer, options } = current();
    // An error in rendering is thrown again by the component, where a boundary can catch it.
    const isDone = await loadFor(renderer, { ...options, strict: false }).catch(() => true);
    clearTimeout(timer);
    if (isStopped) return;
    onProgress();
    if (!isDone) timer = setTimeout(attempt, wait);
    wait = Math.min(2 * wait, LAST_WAIT_MS);
  };
  attempt();
  globalThis.addEventListener?.("online", attempt);
  return () => {
    isStopped = true;
    clearTimeout(timer);
    globalThis.removeEventListener?.("online", attempt);
  };
}
