import type { AdapterOptions } from "@fenceline/core/adapter";

/** What a host calls the buttons of its own blocks, in one language. */
export interface Labels {
  copy?: string;
  copied?: string;
  wrap?: string;
}

/** The options with the host's labels, wherever the user has given none. */
export function withLabels(options: AdapterOptions, { copy, copied, wrap }: Labels = {}): AdapterOptions {
  const { copyLabel = copy, wrapLabel = wrap, attributes } = { ...options.renderer?.defaults, ...options };
  return {
    ...options,
    ...(copyLabel && { copyLabel }),
    ...(wrapLabel && { wrapLabel }),
    // The client shows this after a click.
    ...(copied && { attributes: { "data-copied": copied, ...attributes } }),
  };
}

/** Makes one thing, such as an adapter, for each set of labels that is asked for. */
export function perLabels<Made>(
  options: AdapterOptions,
  make: (options: AdapterOptions) => Made,
): (labels?: Labels) => Made {
  // Made at once, so that a wrong option is reported before the first page.
  const made = new Map([["{}", make(options)]]);
  return (labels = {}) => {
    const key = JSON.stringify(labels);
    if (!made.has(key)) made.set(key, make(withLabels(options, labels)));
    return made.get(key) as Made;
  };
}
