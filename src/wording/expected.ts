// Sentences about a direction that was predicted.
import { deviationOf } from '../analysis/estimates';
import type { Estimate, ExpectedVerdict } from '../result/result';
import { quoted } from '../text/phrases';
import { givenText } from './format-angle';
import { pText } from './format-number';
import { leans } from './orientation';
import { borderlineNote, oneOrMore, type ToldGroup, type Telling } from './telling';

const MOST_TOLD = 3;

/** “the expected direction of 360°” */
export function expectedPhrase({ noun, findings: { model, input } }: Telling): string {
  return `the expected ${noun} of ${givenText(model.expected ?? 0, input, 'direction')}`;
}

export const deviationIn = ({ mu }: ToldGroup, { findings: { model, input } }: Telling): Estimate =>
  deviationOf(mu, model.expected ?? 0, input);

/** “54° clockwise of the expected direction of 45° (95% interval 44° to 64°; p < 0.001)” */
export function offPhrase(group: ToldGroup, telling: Telling, target: string): string {
  const deviation = deviationIn(group, telling);
  const { way, interval } = telling.turn(deviation);
  return `${way} ${target} (${[interval, pText(group.expectedP ?? 0), ...borderlineNote(deviation)].join('; ')})`;
}

/** Of several groups, the weakest result is quoted. */
function worstVTest(groups: ToldGroup[]): string {
  const p = Math.max(...groups.map(({ expected }) => expected?.vTestP ?? 0));
  return groups.length === 1 || p < 0.001 ? pText(p) : `largest ${pText(p)}`;
}

export const vTestText = (groups: ToldGroup[]): string => `V test, ${worstVTest(groups)}`;

/** `headlined` says that the headline has named the direction and the groups that gather around it. */
export function expectedSentences(telling: Telling, headlined: boolean): string[] {
  const { described, groups, noun } = telling;
  const judged = (verdict: ExpectedVerdict): ToldGroup[] => described.filter(({ expected }) => expected?.verdict === verdict);
  const [toward, off, open] = [judged('toward'), judged('off'), judged('undirected')];
  const leaning = groups.filter((group) => leans(group) && !group.peaks);
  let mentions = Number(headlined);
  const target = (): string => (mentions++ ? `the expected ${noun}` : expectedPhrase(telling));
  const sentences: string[] = [];
  if (toward.length > 0) {
    const bound = `a deviation ${telling.upTo(toward.map((group) => deviationIn(group, telling)))} remains possible`;
    const who =
      toward.length === groups.length ? 'Each group gathers' : `${telling.names(toward)} ${oneOrMore(toward, 'gathers', 'gather')}`;
    sentences.push(
      headlined
        ? `The V test supports this (${worstVTest(toward)}), though ${bound}.`
        : `${who} around ${target()} (${vTestText(toward)}), though ${bound}.`,
    );
  }
  if (off.length > MOST_TOLD) sentences.push(`${telling.names(off)} depart from ${target()}.`);
  else sentences.push(...off.map((group) => `${quoted(group.name)} is ${offPhrase(group, telling, target())}.`));
  if (open.length > 0)
    sentences.push(`For ${telling.names(open)}, the data show neither a pull toward ${target()} nor a departure from it.`);
  if (leaning.length > 0)
    sentences.push(`The lean of ${telling.names(leaning)} toward ${target()} rests on the prediction (${vTestText(leaning)}).`);
  return sentences.length || groups.some((group) => group.peaks) ? sentences : [`No pull toward ${target()} is shown.`];
}
