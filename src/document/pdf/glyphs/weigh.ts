import type { Character } from './labels/character.ts';
import { groupOf } from './shapes/look-alikes.ts';
import { hasPrototype, type Matches } from './shapes/match.ts';

// All of these are distances between shapes. scripts/glyph-shapes/measure.mjs shows their effect.
/** A claim agrees with a shape if it is nearly its best match, and is refuted if it is far from that. */
const [AGREES, REFUTED] = [10, 35];
/** The distance at which a shape is as likely to be something of which we have no prototype. */
const STRANGE = 75;
/** How far the winner must be ahead. */
const LEAD = 14;
const CREDIT_PER_AGREEMENT = 7;
const MOST_CREDIT = 60;

/** A source of claims about a font's glyphs: their names, the ToUnicode map, or an encoding that it may follow. */
export interface Witness {
  /** One for each glyph. */
  claims: (Character | undefined)[];
  /** Which of them may decide a glyph, if not all. The others still count towards its credit. */
  isHeard?: boolean[];
  /** How much its word counts before any of it is checked. */
  credit: number;
}

function distanceOf(text: string, matches: Matches): number {
  let least = Infinity;
  for (const match of matches.values())
    if (groupOf(match.text) === groupOf(text)) least = Math.min(least, match.distance);
  return least;
}

/** Of the script, fraktur and blackboard alphabets, only the capitals have prototypes. */
export const isCheckable = ({ text, alphabet }: Character): boolean =>
  hasPrototype(groupOf(text)) && (!alphabet || /[A-Z]/.test(text));

/** 1 if a claim agrees with a shape, -1 if the shape refutes it, and 0 if we cannot tell. */
export function check(claim: Character | undefined, matches: Matches): number {
  const [best] = matches.values();
  if (!claim || !best || best.distance > STRANGE) return 0;
  if (claim.text === ' ') return -1;
  if (!isCheckable(claim)) return 0;
  const behind = distanceOf(claim.text, matches) - best.distance;
  return behind <= AGREES ? 1 : behind > REFUTED ? -1 : 0;
}

/** A witness's credit for each glyph, by how it fared on the others. */
function credits({ claims, credit }: Witness, shapes: Matches[]): number[] {
  const checks = claims.map((claim, index) => check(claim, shapes[index]));
  const count = (outcome: number) => checks.filter((one) => one === outcome).length;
  const [allAgreed, allRefuted] = [count(1), count(-1)];
  return checks.map((own) => {
    const [agreed, refuted] = [allAgreed - Number(own === 1), allRefuted - Number(own === -1)];
    const honesty = Math.max(0, 1 - (3 * refuted) / (agreed + refuted + 1));
    return Math.min(MOST_CREDIT, credit + CREDIT_PER_AGREEMENT * agreed) * honesty;
  });
}

interface Candidate {
  character: Character;
  cost: number;
  /** Whether it is a label in a font whose other labels hold. */
  isVouchedFor: boolean;
}

const isDash = ({ character }: Candidate): boolean => '-−–—'.includes(character.text);

/** The cost of a claim that we have no prototype for: it stands unless the shape is plainly something else. */
function unverifiedCost({ text, alphabet }: Character, matches: Matches): number {
  const [best] = matches.values();
  // No code page has these, so someone has named the glyph on purpose.
  const isDeliberate = alphabet !== undefined || /^[\u0370-\u03FF\u2070-\u2BFF]|^[A-Za-z]{2}/.test(text);
  return Math.min(STRANGE, best?.distance ?? STRANGE) + (isDeliberate ? -LEAD : LEAD);
}

/**
 * What each glyph of a font is: the character whose prototype is nearest, less the credit of the best witness for it.
 * Undefined where no character is clearly ahead. Earlier witnesses choose among look-alikes.
 */
export function weigh(shapes: Matches[], witnesses: Witness[]): (Character | undefined)[] {
  const creditsOf = witnesses.map((witness) => credits(witness, shapes));
  return shapes.map((matches, index) => {
    const candidates = new Map<string, Candidate>();
    const enter = (character: Character, cost: number, isVouchedFor = false) => {
      const group = groupOf(character.text);
      const rival = candidates.get(group);
      if (!rival || cost < rival.cost) candidates.set(group, { character, cost, isVouchedFor });
    };
    for (const [w, { claims, isHeard }] of witnesses.entries()) {
      const [claim, credit] = [claims[index], creditsOf[w][index]];
      if (!claim || claim.text === ' ' || credit === 0 || isHeard?.[index] === false) continue;
      const distance = isCheckable(claim) ? distanceOf(claim.text, matches) : unverifiedCost(claim, matches);
      // A shape that is like nothing we know does not speak against a claim.
      const [best] = matches.values();
      const nearest = best?.distance ?? Infinity;
      const doubt = distance < 2 * STRANGE ? Math.min(2 * LEAD, Math.max(0, distance - nearest)) : 2 * LEAD;
      enter(claim, (nearest > STRANGE ? STRANGE + doubt : distance) - credit, !isHeard && credit > witnesses[w].credit);
    }
    for (const match of matches.values()) enter(match, match.distance);
    const [first, ...others] = [...candidates.values()].sort((a, b) => a.cost - b.cost);
    // To doubt which dash it is, is no reason to lose it.
    const second = others.find((other) => !isDash(first) || !isDash(other));
    const isDisputed = others.some(
      (other) =>
        other.isVouchedFor &&
        !first.isVouchedFor &&
        other.cost < first.cost + REFUTED &&
        !(isDash(first) && isDash(other)),
    );
    return first && !isDisputed && first.cost + LEAD <= Math.min(STRANGE, second?.cost ?? Infinity)
      ? first.character
      : undefined;
  });
}
