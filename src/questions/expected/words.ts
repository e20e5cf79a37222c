import { pText } from '../../wording/format-number';
import { MOST_IN_PAPER, type Phrases, sentence } from '../phrases';
import type { ExpectedClaim } from './claims';

type Deviating = ExpectedClaim['off'][number];

const vTestText = ({ towardP }: ExpectedClaim): string => `V test, ${pText(towardP)}`;

/** The V test can find a lean that Rayleigh's, with no prediction to go on, does not. */
function towardClause({ toward }: ExpectedClaim, say: Phrases, most?: number): string {
  const [one, more] = toward.every(({ oriented }) => oriented === 'yes')
    ? ['gathers around', 'gather around']
    : ['leans toward', 'lean toward'];
  return `${say.who(toward, one, more, most)} ${say.expected}`;
}

/** “b” is 54° clockwise of it (95% interval 44° to 64°; p < 0.001) */
function offPhrase(group: Deviating, target: string, say: Phrases, isFull = true): string {
  const test = pText(group.offP ?? 0);
  if (group.deviation.mean === null)
    return `${say.who([group], 'departs', 'depart')} from ${target} (${test})`;
  const { beside, interval } = say.difference(group.deviation);
  return `${say.who([group], 'is', 'are')} ${beside} ${target} (${isFull ? `${say.intervalName} ${interval}; ` : ''}${test})`;
}

function someOff(claim: ExpectedClaim, say: Phrases): string[] {
  const { toward, off } = claim;
  const [before, target] = toward.length
    ? [`${towardClause(claim, say, 2)}, but `, 'it']
    : ['', say.expected];
  const each = off
    .slice(0, MOST_IN_PAPER)
    .map((group) => sentence(offPhrase(group, `the expected ${say.noun}`, say)));
  const sized =
    off.length === 1
      ? [true, false].map((isFull) => [sentence(before + offPhrase(off[0], target, say, isFull))])
      : [];
  const counted = [
    sentence(`${before}${say.who(off, 'departs', 'depart', toward.length ? 2 : 4)} from ${target}`),
    ...each,
  ];
  return say.fitting(...sized, counted);
}

function allToward(claim: ExpectedClaim, say: Phrases): string[] {
  const { toward, isRestated } = claim;
  const reach = say.reach(toward.map(({ deviation }) => deviation));
  if (isRestated && reach)
    return [
      sentence(
        `${say.who(toward, 'is', 'are')} on average within ${reach} of the expected ${say.noun}`,
        vTestText(claim),
      ),
    ];
  const clause = towardClause(claim, say);
  return say.fitting(
    [sentence(`${clause}${reach ? `, to within ${reach}` : ''}`, vTestText(claim))],
    [sentence(clause, vTestText(claim))],
  );
}

export function wordExpected(claim: ExpectedClaim, say: Phrases): string[] {
  const { toward, off, undirected } = claim;
  if (off.length > 0) return someOff(claim, say);
  if (toward.length > 0) return allToward(claim, say);
  if (undirected.length === 0) return [`No mean can be tested against ${say.expected}.`];
  return [
    sentence(
      `no pull toward ${say.expected} is shown`,
      ...(undirected.length === 1 ? [`V test, ${pText(undirected[0].towardP ?? 1)}`] : []),
    ),
  ];
}
