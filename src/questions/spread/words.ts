import { quoted } from '../../text/phrases';
import { significant } from '../../wording/format-number';
import { isShown } from '../claim';
import { type Phrases, sentence } from '../phrases';
import type { SpreadClaim } from './claims';

export function wordSpread(claim: SpreadClaim, say: Phrases): string[] {
  if (!isShown(claim)) return say.notShown('no difference in spread is shown', claim, null);
  const { loose, tight, kappaRatio: ratio } = claim;
  const lead = sentence(
    `the groups differ in spread: ${quoted(loose)} is more scattered than ${quoted(tight)}`,
    say.cite(claim),
  );
  if (!ratio) return [lead];
  const [median, lower, upper] = [ratio.median, ratio.lower, ratio.upper].map((value) =>
    significant(value, 2),
  );
  return [
    lead,
    `Its concentration is ${median} times as great (${say.intervalName} ${lower} to ${upper}).`,
  ];
}
