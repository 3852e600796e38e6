import type { CompiledGrammar, Rule } from "./compile.ts";
import { abandon, type MeteredSearch } from "./guarded-search.ts";
import { QUADRATIC_SAFE_LENGTH } from "./hints.ts";
import type { Scanner } from "./scanner.ts";

/** A stretch of the text: still open, or taken by a rule, or abandoned as plain text. */
export interface Piece {
  start: number;
  end: number;
  taken: boolean;
  rule: Rule | undefined;
  /** Of an open piece; `UNKNOWN` until first needed. */
  mask: number;
  next: Piece | undefined;
}

/** The last search of a greedy rule. Its result holds for any start from `searchedFrom` to `index`. */
interface Lookout {
  meter: MeteredSearch | undefined;
  searchedFrom: number;
  index: number;
  from: number;
  to: number;
  abandoned: boolean;
  /** The taken piece that the match was last seen to begin in. */
  blocker: Piece | undefined;
}

/** How far a second look at displaced text must go. It grows with each match made on the way. */
interface Rematch {
  reach: number;
}

const UNKNOWN = -1;
const STEPS_PER_REVISIT = 8;

function extend(rematch: Rematch | undefined, reach: number): void {
  if (rematch) rematch.reach = Math.max(rematch.reach, reach);
}

function createPiece(start: number, end: number, next: Piece | undefined): Piece {
  return { start, end, taken: false, rule: undefined, mask: UNKNOWN, next };
}

/**
 * Prism's algorithm in full, on offsets. It is needed as far as a grammar's last greedy rule,
 * because such a rule searches the whole text and may swallow tokens that were made before.
 */
export class PieceList {
  readonly first: Piece;
  private readonly scanner: Scanner;
  private readonly grammar: CompiledGrammar;
  private readonly text: string;
  /** The offset of `text` in the source. */
  private readonly base: number;
  private readonly textMask: number;
  private readonly lookouts: (Lookout | undefined)[];
  private length = 1;

  constructor(scanner: Scanner, grammar: CompiledGrammar, start: number, end: number, mask: number) {
    this.scanner = scanner;
    this.grammar = grammar;
    this.text = scanner.source.slice(start, end);
    this.base = start;
    this.lookouts = new Array(grammar.rules.length);
    this.textMask = mask;
    this.first = createPiece(start, end, undefined);
    this.first.mask = mask;
  }

  /** Applies the first `count` rules, each to every piece from `first` on. */
  applyRules(count: number, first: Piece, rematch: Rematch | undefined): void {
    for (let index = 0; index < count && !this.isRunaway(); index++) {
      const rule = this.grammar.rules[index];
      if ((this.textMask & rule.needs) !== rule.needs) continue;
      if (rule.greedy) this.applyGreedy(rule, index, first, rematch);
      else this.applyWithinPieces(rule, first, rematch);
    }
  }

  maskOf(piece: Piece): number {
    if (piece.mask === UNKNOWN) piece.mask = this.scanner.maskOf(this.grammar, piece.start, piece.end);
    return piece.mask;
  }

  /** Empty tokens can multiply for ever; Prism stops when pieces outnumber characters. */
  private isRunaway(): boolean {
    return this.length > this.text.length;
  }

  /** Second looks can set off further ones without end, so each step of one is paid for. */
  private isOver(rematch: Rematch, piece: Piece): boolean {
    return piece.start >= rematch.reach || !this.scanner.guard.afford(STEPS_PER_REVISIT);
  }

  private applyWithinPieces(rule: Rule, first: Piece, rematch: Rematch | undefined): void {
    const { scanner } = this;
    for (let piece: Piece | undefined = first; piece; piece = piece.next) {
      if (rematch && this.isOver(rematch, piece)) return;
      if (piece.taken || (this.maskOf(piece) & rule.needs) !== rule.needs) continue;
      const { end } = piece;
      let text = scanner.source.slice(piece.start, end);
      const meter = scanner.meterFor(rule, text);
      while (!this.isRunaway() && scanner.search(rule, text, piece.start, 0, meter)) {
        const { from, to, abandoned } = scanner;
        extend(rematch, end);
        piece = this.take(piece, piece.start + from, piece.start + to, abandoned ? undefined : rule);
        if (piece.end === end) break;
        piece = piece.next as Piece;
        text = text.slice(to);
      }
    }
  }

  private applyGreedy(rule: Rule, index: number, first: Piece, rematch: Rematch | undefined): void {
    for (let piece: Piece | undefined = first; piece; piece = piece.next) {
      if ((rematch && this.isOver(rematch, piece)) || this.isRunaway()) return;
      if (piece.taken) continue;
      const match = this.lookAhead(rule, index, piece.start);
      if (match.from >= this.base + this.text.length) return;

      piece = this.pieceAt(match, piece);
      // A match that begins inside a token is none.
      if (piece.taken) continue;

      const swallowed = this.swallow(piece, match.to);
      const reach = piece.end;
      extend(rematch, reach);
      piece = this.take(piece, match.from, match.to, match.abandoned ? undefined : rule);
      if (swallowed) {
        // What is left of the swallowed tokens is open again, and the earlier rules get another go.
        const nested: Rematch = { reach };
        this.applyRules(index, piece, nested);
        extend(rematch, nested.reach);
      }
    }
  }

  /** The rule's next match in the whole text; one that lies at the text's end if there is none. */
  private lookAhead(rule: Rule, index: number, position: number): Lookout {
    const { scanner, text, base } = this;
    const { guard } = scanner;
    let lookout = this.lookouts[index];
    if (!lookout) {
      const meter = scanner.meterFor(rule, text);
      lookout = { meter, searchedFrom: 0, index: -1, from: 0, to: 0, abandoned: false, blocker: undefined };
      this.lookouts[index] = lookout;
    } else if (lookout.searchedFrom <= position && position <= lookout.index) return lookout;

    const at = position - base;
    const found =
      guard.exhausted && text.length - at > QUADRATIC_SAFE_LENGTH
        ? scanner.accept(rule, abandon(guard, text, at, at))
        : scanner.search(rule, text, base, at, lookout.meter);
    lookout.searchedFrom = position;
    lookout.index = base + (found ? scanner.index : text.length);
    lookout.from = base + (found ? scanner.from : text.length);
    lookout.to = base + (found ? scanner.to : text.length);
    lookout.abandoned = scanner.abandoned;
    guard.read(lookout.to - position);
    return lookout;
  }

  private pieceAt(match: Lookout, after: Piece): Piece {
    const { from, blocker } = match;
    // Swallowed pieces are emptied, so one that still covers the match is still in the list.
    if (blocker && blocker.start <= from && from < blocker.end) return blocker;
    let piece = after;
    let steps = 0;
    for (; piece.end <= from; steps++) piece = piece.next as Piece;
    this.scanner.guard.read(4 * steps);
    if (piece.taken) match.blocker = piece;
    return piece;
  }

  /** Joins to an open piece all that begin before `to`, and the open text after those. */
  private swallow(piece: Piece, to: number): boolean {
    const before = this.length;
    for (let next = piece.next; next && (next.start < to || !next.taken); next = next.next) {
      piece.end = next.end;
      piece.next = next.next;
      next.end = next.start;
      this.length--;
    }
    return this.length < before;
  }

  /** Cuts a token out of an open piece, and returns the token's piece. */
  private take(piece: Piece, from: number, to: number, rule: Rule | undefined): Piece {
    if (to < piece.end) {
      piece.next = createPiece(to, piece.end, piece.next);
      this.length++;
    }
    let token = piece;
    if (from > piece.start) {
      token = createPiece(from, to, piece.next);
      piece.end = from;
      piece.mask = UNKNOWN;
      piece.next = token;
      this.length++;
    }
    token.end = to;
    token.taken = true;
    token.rule = rule;
    return token;
  }
}
