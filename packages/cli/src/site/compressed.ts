// Servers send `index.html.gz` in place of `index.html` where they find one, so it must not keep the old page.
import { lstatSync } from "node:fs";
import zlib from "node:zlib";

type Compress = (content: string | Buffer) => Buffer;

const COMPRESSORS: Record<string, Compress | undefined> = {
  gz: (content) => zlib.gzipSync(content, { level: 9 }),
  br: (content) => zlib.brotliCompressSync(content),
  // Since Node 22.15.
  zst: (zlib as { zstdCompressSync?: Compress }).zstdCompressSync,
};

/** The compressed copies that stand beside a file, each with what makes it anew if this Node can. */
export function compressedCopiesOf(path: string): [path: string, compress: Compress | undefined][] {
  return Object.entries(COMPRESSORS)
    .map(([ending, compress]): [string, Compress | undefined] => [`${path}.${ending}`, compress])
    .filter(([copy]) => isFile(copy));
}

function isFile(path: string): boolean {
  try {
    return lstatSync(path, { throwIfNoEntry: false })?.isFile() ?? false;
  } catch {
    // With its ending, the name may be too long to exist.
    return false;
  }
}
