// The contract for a scientific question. Only `test` and `figures` see the data. The other parts
// read the result alone, so a stored result still gives its report.
import type { Analysis } from '../analysis/analysis';
import type { Hypotheses } from '../design/hypotheses';
import type { Fitted, OnProgress } from '../engines/engine';
import type { Settings } from '../options/options';
import type { Findings } from '../result/result';
import type { ClaimOf, Facts } from './claim';
import type { Phrases } from './phrases';

/** What a question is asked about. */
export interface Inquiry {
  analysis: Analysis;
  hypotheses: Hypotheses;
  settings: Settings;
  /** The user's own posterior. */
  fitted: Fitted;
  onProgress?: OnProgress;
}

type SomeOf<Whole> = Whole extends object ? { [Key in keyof Whole]?: SomeOf<Whole[Key]> } : Whole;

/** Some fields of a result. Those of all the questions are merged, and lists item by item. */
export type Fields = SomeOf<Findings>;

export interface Question<Claim extends ClaimOf<string> = ClaimOf<string>> {
  test?(inquiry: Inquiry): Fields;
  /** `above` holds the claims of the questions that rank higher, which may explain this one's. */
  claims(facts: Facts, above: ClaimOf<string>[]): Claim[];
  /** The first sentence must stand alone. Any others add detail, the most useful first. */
  words(claim: Claim, say: Phrases): string[];
}

const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === 'object' && value !== null;

function merged(earlier: unknown, later: unknown): unknown {
  if (!isRecord(earlier) || !isRecord(later)) return later;
  const whole = Object.assign(Array.isArray(earlier) ? [] : {}, earlier);
  for (const key of Object.keys(later)) whole[key] = merged(earlier[key], later[key]);
  return whole;
}

export const mergedFields = (parts: Fields[]): Fields => parts.reduce(merged, {}) as Fields;
