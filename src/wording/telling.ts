// The verdict's facts, gathered for wording, and the phrases that all its sentences share.
import { failsShape } from '../analysis/checks/shape';
import { VERDICT_LEVEL } from '../analysis/levels';
import { cycleOf, wrapSigned } from '../numerics/circle';
import type { Unit } from '../options/units';
import type { WarningCode } from '../options/warning';
import type { Estimate, Findings, GroupGrounds, GroupResult, MeansVerdict, Test } from '../result/result';
import { quotedList } from '../text/phrases';
import { excludesZero, reachOf, standingOf } from '../verdict/rules';
import { differenceText, directionEstimateText, directionText, spanText, type AngleStyle } from './format-angle';
import { percent, pText, statisticText } from './format-number';

const MOST_NAMED = 4;
const TIME_NOUNS: Partial<Record<Unit, string>> = { hours: 'time', dates: 'date' };

export type ToldGroup = Omit<GroupResult, 'mu' | 'consistency'> & GroupGrounds;

export interface ToldPair extends Estimate {
  from: string;
  to: string;
  p: number;
  turns: number | null;
  verdict: MeansVerdict;
}

/** The verb or noun for one group, or for more. */
export const oneOrMore = (groups: unknown[], one: string, more: string): string => (groups.length === 1 ? one : more);

/** A test and an interval are different calculations, and near the 5% line they can fall on either side of it. */
export const borderlineNote = (claimed: Estimate): string[] =>
  excludesZero(claimed) ? [] : ['a borderline result, as the interval reaches zero'];

export const reversed = ({ mean, lower, upper }: Estimate): Estimate => ({
  mean: -(mean ?? 0),
  lower: -(upper ?? 0),
  upper: -(lower ?? 0),
});

export const uncapitalised = (text: string): string => text[0].toLowerCase() + text.slice(1);

export const sentence = (clause: string): string => `${clause[0].toUpperCase()}${clause.slice(1)}.`;

/** A direction that is known about as well as the two peaks can be told apart. */
export function peakTexts([first, second]: [number, number], style: AngleStyle): string[] {
  const apart = Math.abs(wrapSigned(second - first, cycleOf(style)));
  return [first, second].map((peak) => directionText(peak, apart / 4, style));
}

export class Telling {
  /** With the verdict's own estimates in place of the fit's. */
  readonly groups: ToldGroup[];
  /** Those that a mean describes: oriented, and with one peak. */
  readonly described: ToldGroup[];
  /** The pairs of such groups, and those that the subjects' turns describe, clearest first. */
  readonly pairs: ToldPair[];
  readonly noun: string;
  private readonly isTime: boolean;

  /** `formal` is for a paper, which gives each test's statistic too. */
  constructor(
    readonly findings: Findings,
    readonly formal = false,
  ) {
    const {
      groups,
      contrasts,
      input,
      verdict: { grounds },
    } = findings;
    this.groups = groups.map((group, j) => ({ ...group, ...grounds.groups[j] }));
    this.described = this.groups.filter(({ oriented, peaks }) => oriented === 'yes' && !peaks);
    const described = new Set(this.described.map((group) => group.name));
    this.pairs = contrasts
      .map(({ from, to, verdict }, i) => ({ from, to, verdict, ...grounds.contrasts[i] }))
      .filter(({ from, to, turns, mean }) => (turns === null ? described.has(from) && described.has(to) : mean !== null))
      .sort((a, b) => standingOf(b) - standingOf(a));
    this.isTime = input.unit === 'hours' || input.unit === 'dates' || input.unit === null;
    this.noun = (input.unit && TIME_NOUNS[input.unit]) ?? (input.axial ? 'axis' : 'direction');
  }

  get nouns(): string {
    return this.noun === 'axis' ? 'axes' : `${this.noun}s`;
  }

  /** What the model counts. */
  get unit(): string {
    return this.findings.input.subjects ? 'subject' : 'angle';
  }

  /** What it is fitted to. */
  get angles(): string {
    return this.findings.input.subjects ? 'subjects’ means' : 'angles';
  }

  get intervalName(): string {
    return `${percent(VERDICT_LEVEL)} ${this.formal ? 'credible ' : ''}interval`;
  }

  /** A few by name, and many by their number. */
  names(groups: { name: string }[]): string {
    return groups.length > MOST_NAMED
      ? `${groups.length} of the ${this.groups.length} groups`
      : quotedList(groups.map((group) => group.name));
  }

  cite(test: Test | { p: number }): string {
    return this.formal && 'statistic' in test ? `${statisticText(test)}, ${pText(test.p)}` : pText(test.p);
  }

  /** “40°”, “clockwise” and the interval of that size. There is no sense if the interval passes half a turn, so that either way may be shorter. */
  shift(difference: Estimate): { size: string; sense: string | null; interval: string } {
    const { input } = this.findings;
    const forward = (difference.mean ?? 0) >= 0;
    const size = differenceText(forward ? difference : reversed(difference), input);
    const sense = reachOf(difference) > cycleOf(input) / 2 ? null : this.sense(forward);
    return { size: size.mean, sense, interval: `${this.intervalName} ${size.interval}` };
  }

  /** “40° clockwise”, with no interval. */
  step(difference: number, uncertainty: number): string {
    return `${spanText(Math.abs(difference), uncertainty, this.findings.input)} ${this.sense(difference >= 0)}`;
  }

  sense(forward: boolean): string {
    if (this.isTime) return forward ? 'later' : 'earlier';
    return forward === (this.findings.model.orientation === 'compass') ? 'clockwise' : 'anticlockwise';
  }

  /** “40° clockwise of” */
  turn(difference: Estimate): { way: string; interval: string } {
    const { size, sense, interval } = this.shift(difference);
    return { way: `${size} ${sense === null ? 'away from' : `${sense} ${this.isTime ? 'than' : 'of'}`}`, interval };
  }

  /** “turn 40° clockwise” */
  movement(difference: Estimate): { way: string; interval: string } {
    const { size, sense, interval } = this.shift(difference);
    return { way: `${this.verb} ${sense === null ? `by ${size}` : `${size} ${sense}`}`, interval };
  }

  get verb(): string {
    return this.isTime ? 'shift' : 'turn';
  }

  /** The finding is in the subjects' turns, whatever the groups look like as wholes. */
  get restsOnTurns(): boolean {
    const { verdict } = this.findings;
    const paired = this.pairs.filter(({ turns }) => turns !== null);
    return paired.some((pair) => pair.verdict === 'different') || (paired.length === verdict.grounds.contrasts.length && paired.length > 0);
  }

  /** “of up to 24°”: the most that any of these intervals allows. */
  upTo(differences: Estimate[]): string {
    const { input } = this.findings;
    const reach = Math.max(...differences.map(reachOf));
    return reach >= cycleOf(input) / 2 ? 'of any size' : `of up to ${spanText(reach, reach, input)}`;
  }

  meanWithInterval({ mu }: ToldGroup, ...more: string[]): string {
    const { mean, interval } = directionEstimateText(mu, this.findings.input);
    return `${mean} (${[`${this.intervalName} ${interval}`, ...more].join('; ')})`;
  }

  warns(code: WarningCode): boolean {
    return this.findings.warnings.some((warning) => warning.code === code);
  }

  /** “no preferred direction”, as firmly as the verdict allows. Angles of another shape may have several. */
  lackOfDirection(groups: ToldGroup[]): string {
    const { shape, axial } = this.findings.checks;
    const misshapen = [
      ...((this.warns('poor-fit') && failsShape(shape) && shape?.groups) || []),
      ...((this.warns('looks-axial') && axial?.groups) || []),
    ];
    if (groups.some(({ name }) => misshapen.includes(name))) return `no single preferred ${this.noun}`;
    return groups.every(({ oriented }) => oriented === 'no') ? `no preferred ${this.noun}` : `no clear preferred ${this.noun}`;
  }
}

export const sentencesOf = (clause: string | null): string[] => (clause === null ? [] : [sentence(clause)]);
