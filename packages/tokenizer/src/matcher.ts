import type { CompiledGrammar, Rule } from "./compile.ts";
import { Guard } from "./guard.ts";
import { Shape } from "./hints.ts";
import { type Piece, PieceList } from "./piece-list.ts";
import { Scanner } from "./scanner.ts";
import { idleCursor, keepSpecimens } from "./specimens.ts";
import type { TokenStore } from "./store.ts";

const idleScanner = new Scanner("", new Guard("", 0, Error), idleCursor().tokens, 0);
keepSpecimens(new PieceList(idleScanner, { rules: [] as Rule[] } as CompiledGrammar, 0, 0, 0));

/** Adds to a store the tokens that Prism would find. `offset` is where `text` begins in the store's text. */
export function matchGrammar(
  text: string,
  grammar: CompiledGrammar,
  guard: Guard,
  store: TokenStore,
  offset: number,
): void {
  matchRange(new Scanner(text, guard, store, offset), grammar, 0, text.length);
}

function matchRange(scanner: Scanner, grammar: CompiledGrammar, start: number, end: number): void {
  if (!scanner.enter(start, end)) return;

  const mask = scanner.maskOf(grammar, start, end);
  const listed = countListedRules(grammar.rules, mask);
  if (listed === 0) splitPiece(scanner, grammar, 0, start, end, mask);
  else {
    const list = new PieceList(scanner, grammar, start, end, mask);
    list.applyRules(listed, list.first, undefined);
    // Insides are matched only now, so no work goes into a token that is later swallowed.
    for (let piece: Piece | undefined = list.first; piece; piece = piece.next) {
      if (piece.rule) addToken(scanner, piece.rule, piece.start, piece.end);
      else if (!piece.taken && listed < grammar.rules.length) {
        splitPiece(scanner, grammar, listed, piece.start, piece.end, list.maskOf(piece));
      }
    }
  }
  scanner.leave();
}

/** How many leading rules need the piece list: up to the last one that could look beyond a piece. */
function countListedRules(rules: Rule[], mask: number): number {
  let count = 0;
  for (let index = 0; index < rules.length; index++) {
    const { greedy, shape, needs } = rules[index];
    if ((mask & needs) !== needs) continue;
    // Empty tokens can abort the whole match, so with them every rule has to be in the list.
    if (shape === Shape.maybeEmpty) return rules.length;
    if (greedy) count = index + 1;
  }
  return count;
}

/**
 * Runs the remaining rules on one open piece. None of them looks outside it, so going depth first
 * gives the same tokens as Prism's pass for each rule, and gives them in order.
 */
function splitPiece(
  scanner: Scanner,
  grammar: CompiledGrammar,
  firstRule: number,
  pieceStart: number,
  end: number,
  pieceMask: number,
): void {
  const { rules } = grammar;
  let start = pieceStart;
  let mask = pieceMask;
  let text = "";

  for (let index = firstRule; index < rules.length; index++) {
    const rule = rules[index];
    const { needs } = rule;
    if ((mask & needs) !== needs || end - start < rule.minLength) continue;
    // A rule that may match nothing is never left for here, so any other shape needs no regex.
    if (rule.shape !== Shape.general) {
      if (rule.shape === Shape.oneCharacter) splitAtCharacters(scanner, grammar, index, start, end);
      else addToken(scanner, rule, start, end);
      return;
    }

    // Pieces only lose their beginning, so the length tells whether `text` is still this one.
    if (text.length !== end - start) text = scanner.source.slice(start, end);
    const meter = scanner.meterFor(rule, text);
    const before = start;
    while (scanner.search(rule, text, start, 0, meter)) {
      const from = start + scanner.from;
      const to = start + scanner.to;
      const { abandoned } = scanner;
      if (from > start && index + 1 < rules.length) {
        splitPiece(scanner, grammar, index + 1, start, from, scanner.maskOf(grammar, start, from));
      }
      if (!abandoned) addToken(scanner, rule, from, to);
      if (to === end) return;
      start = to;
      mask = scanner.maskUntil(grammar, start, end, needs);
      if ((mask & needs) !== needs) break;
      text = scanner.source.slice(start, end);
    }
    // A mask that stopped early is incomplete, and the next rules need all of it.
    if (start !== before && (mask & needs) === needs) mask = scanner.maskOf(grammar, start, end);
  }
}

/** As `splitPiece`, from a rule that matches one character: the table of masks does the regex's job. */
function splitAtCharacters(scanner: Scanner, grammar: CompiledGrammar, index: number, from: number, end: number): void {
  const { codes } = scanner;
  const { masks, rules } = grammar;
  const rule = rules[index];
  const isLast = index + 1 === rules.length;
  let start = from;
  let mask = 0;
  for (let at = from; at < end; at++) {
    const bits = masks[codes[at]];
    if ((bits & rule.needs) === 0) mask |= bits;
    else {
      if (at > start && !isLast) splitPiece(scanner, grammar, index + 1, start, at, mask);
      addToken(scanner, rule, at, at + 1);
      start = at + 1;
      mask = 0;
    }
  }
  if (start < end && !isLast) splitPiece(scanner, grammar, index + 1, start, end, mask);
}

function addToken(scanner: Scanner, { kind, inside }: Rule, start: number, end: number): void {
  const { store, offset } = scanner;
  const token = store.add(kind, offset + start, offset + end);
  if (!inside) return;
  matchRange(scanner, inside(), start, end);
  store.close(token, offset + end);
}
