import { VERDICT_LEVEL } from '../../model/levels';
import { counted, quotedList } from '../../text/phrases';
import { fixed, overlapRange, overlapText, percent, pText } from '../../wording/format-number';
import { MOST_IN_PAPER, type Phrases, sentence } from '../phrases';
import { FEWEST_FOR_CURVE } from './activity';
import type { OverlapClaim } from './claims';

type Pair = OverlapClaim['pairs'][number];

function notesOn(pair: Pair, say: Phrases): string[] {
  const [range, { statistic = 0, p = null } = {}] = [
    overlapRange(pair),
    pair.watsonU2 ?? undefined,
  ];
  return [
    ...(range ? [`${percent(VERDICT_LEVEL)} interval ${range}`] : []),
    ...(p !== null && say.place === 'paper'
      ? [`Watson’s U²\u00a0=\u00a0${fixed(statistic, 3)}, ${pText(p)}`]
      : []),
  ];
}

export function wordOverlap({ pairs, tooSmall }: OverlapClaim, say: Phrases): string[] {
  const few = `fewer than ${FEWEST_FOR_CURVE} observations`;
  if (pairs.length === 0)
    return [
      `No overlap is given, since ${counted(tooSmall, 'group')} ${tooSmall === 1 ? 'has' : 'have'} ${few}.`,
    ];
  const curves = say.noun === 'time' ? 'activity curves' : 'curves';
  const both = ({ from, to }: Pair): string => quotedList([from, to]);
  const leftOut = tooSmall
    ? [`${counted(tooSmall, 'group')} with ${few} ${tooSmall === 1 ? 'has' : 'have'} no curve.`]
    : [];
  const one = (pair: Pair): string =>
    sentence(
      `the ${curves} of ${both(pair)} overlap by ${overlapText(pair.estimate)}`,
      ...notesOn(pair, say),
    );
  if (pairs.length === 1 || (say.place === 'paper' && pairs.length <= MOST_IN_PAPER))
    return [...pairs.map(one), ...leftOut];
  const [least, most] = [pairs[0], pairs[pairs.length - 1]].map(
    (pair) => `${overlapText(pair.estimate)}, for ${both(pair)}`,
  );
  return [`The overlap of ${curves} runs from ${least}, to ${most}.`, ...leftOut];
}
