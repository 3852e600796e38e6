import type { BlockDefaults, InlineOptions, Warning } from "@fenceline/core";
import { type Adapter, type Tab, tabOf } from "@fenceline/core/adapter";
import { locate, type Source, type Span } from "./locate.ts";
import { type Report, withPlace } from "./report.ts";

export interface Fence {
  info: string;
  /** With its final newline. */
  code: string;
  span: Span | undefined;
  /** Has the last word on the options that the fence asks for. */
  adjust?: (options: BlockDefaults) => BlockDefaults;
}

/** Renders the code of one document to HTML. Warnings and errors begin with the file and line. */
export class HostDocument {
  constructor(
    readonly adapter: Adapter,
    private readonly report: Report,
    readonly source: Source,
    private readonly watch?: (file: string) => void,
  ) {}

  /** Nothing, if the fence is to be skipped. */
  block({ info, code, span, adjust }: Fence): string | undefined {
    const { readBlock, renderer } = this.adapter;
    const onDependency = (file: string): void => {
      this.watch?.(file);
      renderer.defaults.onDependency?.(file);
    };
    return this.at(span, (onWarning) => {
      const block = readBlock(info, code, onWarning, this.source.path);
      return block && renderer.renderCodeBlock({ ...block, onDependency, ...adjust?.(block) });
    });
  }

  /** The tab that a fence has, if any. */
  tab({ info, code, adjust }: Fence): Tab | undefined {
    const { peekTab, readBlock, renderer } = this.adapter;
    if (!adjust) return peekTab(info, code);
    try {
      const block = readBlock(info, code, () => {});
      return block && tabOf({ ...block, ...adjust(block) }, renderer.defaults);
    } catch {
      // The error is thrown, with its place, when the fence is rendered.
      return undefined;
    }
  }

  inline(options: InlineOptions, span: Span | undefined): string {
    return this.at(span, (onWarning) => this.adapter.renderer.renderInlineCode({ ...options, onWarning }));
  }

  private at<Result>(span: Span | undefined, render: (onWarning: (warning: Warning) => void) => Result): Result {
    try {
      return render((warning) => this.report(locate(this.source, span), warning));
    } catch (error) {
      if (error instanceof Error) error.message = withPlace(locate(this.source, span), error.message);
      throw error;
    }
  }
}
