import { decodeBytes } from "@fenceline/files";

export interface DecodedPage {
  text: string;
  encoding: string;
  /** Warnings of an encoding that was guessed. */
  guesses: string[];
  /** Why the encoding is not known. Only ASCII can then be trusted. */
  doubt?: Error;
}

/** A block, or Material's setting by which one page's files serve all the pages that are reached from it. */
const OF_INTEREST = /<pre[\s>]|"navigation\.instant"/i;

/** A page's text, or nothing if there is nothing in it for us, whether or not it can be decoded. */
export function decodePage(bytes: Buffer, name: string, chosen: string | undefined): DecodedPage | undefined {
  const guesses: string[] = [];
  const decoding = { name, chosen, setting: "--encoding", warn: guesses.push.bind(guesses) };
  try {
    const page = decodeBytes(bytes, decoding);
    return OF_INTEREST.test(page.text) ? { ...page, guesses } : undefined;
  } catch (error) {
    // Without the zeros, tags read the same in UTF-16 and UTF-32.
    if (!/<pre[\s>]/i.test(bytes.toString("latin1").replaceAll("\0", ""))) return undefined;
    if ((error as NodeJS.ErrnoException).code !== "unnamed-encoding") throw error;
    return { ...decodeBytes(bytes, { ...decoding, chosen: "windows-1252" }), guesses, doubt: error as Error };
  }
}
