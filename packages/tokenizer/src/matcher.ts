import type { CompiledGrammar, Rule } from "./compile.ts";
import type { Guard } from "./guard.ts";
import { NON_ASCII, Shape } from "./hints.ts";
import { type Piece, PieceList } from "./piece-list.ts";
import { Scanner, WHOLE_MASK } from "./scanner.ts";
import { createSpan, type Span } from "./span.ts";

/** The tokens that Prism would find, as spans. */
export function matchGrammar(text: string, grammar: CompiledGrammar, guard: Guard): Span[] {
  return matchRange(new Scanner(text, guard), grammar, 0, text.length);
}

function matchRange(scanner: Scanner, grammar: CompiledGrammar, start: number, end: number): Span[] {
  const spans: Span[] = [];
  if (!scanner.enter(start, end)) return spans;

  const mask = scanner.maskOf(grammar, start, end, WHOLE_MASK);
  const listed = countListedRules(grammar.rules, mask);
  if (listed === 0) splitPiece(scanner, grammar, 0, start, end, mask, spans);
  else {
    const list = new PieceList(scanner, grammar, start, end, mask);
    list.applyRules(listed, list.first, undefined);
    // Insides are matched only now, so no work goes into a token that is later swallowed.
    for (let piece: Piece | undefined = list.first; piece; piece = piece.next) {
      if (piece.rule) spans.push(spanOf(scanner, piece.rule, piece.start, piece.end));
      else if (!piece.taken && listed < grammar.rules.length) {
        splitPiece(scanner, grammar, listed, piece.start, piece.end, list.maskOf(piece), spans);
      }
    }
  }
  scanner.leave();
  return spans;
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
  spans: Span[],
): void {
  const { rules } = grammar;
  let start = pieceStart;
  let mask = pieceMask;
  let text = "";

  for (let index = firstRule; index < rules.length; index++) {
    const rule = rules[index];
    const { needs } = rule;
    if ((mask & needs) !== needs || end - start < rule.minLength) continue;
    if (rule.shape === Shape.everything) {
      spans.push(spanOf(scanner, rule, start, end));
      return;
    }

    const byTable = rule.shape === Shape.oneCharacter;
    if (!byTable && text.length !== end - start) text = scanner.source.slice(start, end);
    const meter = byTable ? undefined : scanner.meterFor(rule, text);
    const before = start;
    while (byTable ? findCharacter(scanner, grammar, needs, start, end) : scanner.search(rule, text, 0, meter)) {
      const from = start + scanner.from;
      const to = start + scanner.to;
      const { abandoned } = scanner;
      if (from > start && index + 1 < rules.length) {
        splitPiece(scanner, grammar, index + 1, start, from, scanner.maskOf(grammar, start, from, WHOLE_MASK), spans);
      }
      if (!abandoned) spans.push(spanOf(scanner, rule, from, to));
      if (to === end) return;
      start = to;
      mask = scanner.maskOf(grammar, start, end, needs);
      if ((mask & needs) !== needs) break;
      if (!byTable) text = scanner.source.slice(start, end);
    }
    // A mask that stopped early is incomplete, and the next rules need all of it.
    if (start !== before && (mask & needs) === needs) mask = scanner.maskOf(grammar, start, end, WHOLE_MASK);
  }
}

function findCharacter(scanner: Scanner, { masks }: CompiledGrammar, bit: number, start: number, end: number): boolean {
  for (let at = start; at < end; at++) {
    const code = scanner.source.charCodeAt(at);
    if (masks[Math.min(code, NON_ASCII)] & bit) {
      scanner.from = at - start;
      scanner.to = at - start + 1;
      scanner.abandoned = false;
      return true;
    }
  }
  return false;
}

function spanOf(scanner: Scanner, { kind, inside }: Rule, start: number, end: number): Span {
  return createSpan(kind, start, end, inside && matchRange(scanner, inside(), start, end));
}
