// The phrases that all claims share, in the data's own terms and at the length that their place
// allows.
import type { InputSummary } from '../data/dataset';
import { isCyclicTime, type Quantity, quantityOf } from '../input/quantity';
import { VERDICT_LEVEL } from '../model/levels';
import { cycleOf } from '../numerics/circle';
import { excludesZero, reachOf, reversed } from '../result/estimate';
import type { Estimate } from '../result/result';
import { namesOf, quotedList } from '../text/phrases';
import { BUDGET, namesIn, wordsIn } from '../wording/budget';
import {
  differenceText,
  directionEstimateText,
  givenText,
  spanText,
} from '../wording/format-angle';
import { percent, pText, statisticText } from '../wording/format-number';
import type { Cited, ClaimedGroup, Facts } from './claim';

export type Place = 'headline' | 'answer' | 'paper';

/** Up to this many, the Results paragraph describes each group and lists each finding. */
export const MOST_IN_PAPER = 8;

export const sentence = (clause: string, ...notes: string[]): string =>
  `${clause[0].toUpperCase()}${clause.slice(1)}${notes.length ? ` (${notes.join('; ')})` : ''}.`;

/** The verb or noun for one group, or for more. */
export const oneOrMore = (groups: unknown[], one: string, more: string): string =>
  groups.length === 1 ? one : more;

export class Phrases {
  readonly noun: Quantity;
  readonly input: InputSummary;
  /** What the model counts. */
  readonly unit: string;
  /** What it is fitted to. */
  readonly angles: string;
  /** What a mean does when it changes. */
  readonly verb: string;
  readonly intervalName: string;
  /** Follows a claim that covariates bear on. */
  readonly allowing: string;
  private readonly isTime: boolean;

  constructor(
    readonly facts: Facts,
    readonly place: Place,
  ) {
    const { subjects, covariate } = (this.input = facts.input);
    this.noun = quantityOf(this.input);
    this.isTime = isCyclicTime(this.input);
    this.unit = subjects ? 'subject' : 'angle';
    this.angles = subjects
      ? 'subjects’ means'
      : this.isTime && this.noun !== 'direction'
        ? `${this.noun}s`
        : 'angles';
    this.verb = this.isTime ? 'shift' : 'turn';
    this.intervalName = `${percent(VERDICT_LEVEL)} ${place === 'paper' ? 'credible ' : ''}interval`;
    this.allowing = covariate.length ? `, allowing for ${this.covariates}` : '';
  }

  get covariates(): string {
    const { covariate } = this.input;
    return covariate.length > 1 && this.place !== 'paper'
      ? 'the covariates'
      : quotedList(covariate);
  }

  /** “the margin of 15°” */
  get margin(): string {
    return `the margin of ${givenText(this.facts.model.margin ?? 0, this.input, 'span')}`;
  }

  /** “the expected direction of 360°” */
  get expected(): string {
    return `the expected ${this.noun} of ${givenText(this.facts.model.expected ?? 0, this.input, 'direction')}`;
  }

  /** The first form whose opening sentence is short enough for this place, or else the last. */
  fitting(...forms: string[][]): string[] {
    const most = this.place === 'headline' ? BUDGET.headlineWords : BUDGET.sentenceWords;
    const fits = ([first]: string[]): boolean =>
      this.place === 'paper' ||
      (wordsIn(first) <= most && namesIn(first) <= BUDGET.namesInSentence);
    return forms.find(fits) ?? forms[forms.length - 1];
  }

  /** The groups as the subject of a verb: all of them, a few by name, or many by their number. */
  who(
    groups: { name: string }[],
    one: string,
    more: string,
    most = BUDGET.namesInSentence,
  ): string {
    const all = this.facts.groups.length;
    if (all === 1) return `the ${this.angles} ${more}`;
    if (groups.length === all) return `${all === 2 ? 'both' : `all ${all}`} groups ${more}`;
    return `${this.names(groups, most)} ${oneOrMore(groups, one, more)}`;
  }

  names(groups: { name: string }[], most = BUDGET.namesInSentence): string {
    const isFew = groups.length <= (this.place === 'paper' ? MOST_IN_PAPER : Math.max(1, most));
    return isFew
      ? quotedList(namesOf(groups))
      : `${groups.length} of the ${this.facts.groups.length} groups`;
  }

  cite(test: Cited): string {
    return this.place === 'paper' && 'statistic' in test
      ? `${statisticText(test)}, ${pText(test.p)}`
      : pText(test.p);
  }

  sense(forward: boolean): string {
    if (this.isTime) return forward ? 'later' : 'earlier';
    return forward === (this.facts.model.orientation === 'compass') ? 'clockwise' : 'anticlockwise';
  }

  /**
   * A difference as its `size`, its `sense`, “40° clockwise of” and “40° clockwise”, with the
   * interval of that size. It has no sense if the interval passes half a circle, so that either way
   * may be shorter.
   */
  difference(difference: Estimate): {
    size: string;
    sense: string | null;
    beside: string;
    moved: string;
    interval: string;
  } {
    const forward = (difference.mean ?? 0) >= 0;
    const { mean: size, interval } = differenceText(
      forward ? difference : reversed(difference),
      this.input,
    );
    const sense = reachOf(difference) > cycleOf(this.input) / 2 ? null : this.sense(forward);
    return {
      size,
      sense,
      beside: `${size} ${sense ? `${sense} ${this.isTime ? 'than' : 'of'}` : 'away from'}`,
      moved: sense ? `${size} ${sense}` : `by ${size}`,
      // A test and an interval are different calculations, and near the 5% line they can fall on
      // either side of it.
      interval: `${interval}${excludesZero(difference) ? '' : ', so borderline'}`,
    };
  }

  /**
   * A finding with its size. Where all will not fit, the interval gets a sentence of its own, and
   * then the size too.
   */
  sized(finding: string, size: string, interval: string, test: Cited): string[] {
    const [range, cited] = [`${this.intervalName} ${interval}`, this.cite(test)];
    return this.fitting(
      [sentence(`${finding}: ${size}`, range, cited)],
      [sentence(`${finding}: ${size}`, cited), `The ${this.intervalName} is ${interval}.`],
      [sentence(finding, cited), sentence(size, range)],
    );
  }

  /** That something is not shown, and how large it could still be. */
  notShown(clause: string, test: Cited, bound: string | null): string[] {
    const [bare, cited] = [sentence(clause, this.cite(test)), this.cite(test)];
    if (bound === null) return [bare];
    return this.fitting(
      [sentence(`${clause} (${cited}), but one ${bound} remains possible`)],
      [bare, `One ${bound} remains possible.`],
    );
  }

  /** The most that any of these intervals allows. Null if that is any size. */
  reach(differences: Estimate[]): string | null {
    const reach = Math.max(...differences.map(reachOf));
    return reach >= cycleOf(this.input) / 2 ? null : spanText(reach, reach, this.input);
  }

  /** “of up to 24°”. Null if there is no interval to go by. */
  upTo(differences: Estimate[]): string | null {
    if (differences.length === 0 || differences.some(({ mean }) => mean === null)) return null;
    const reach = this.reach(differences);
    return reach ? `of up to ${reach}` : 'of any size';
  }

  meanOf({ mu }: ClaimedGroup, ...notes: string[]): string {
    const { mean, interval } = directionEstimateText(mu, this.input);
    return `${mean} (${[`${this.intervalName} ${interval}`, ...notes].join('; ')})`;
  }

  /** “clear preferred direction”: what the groups lack, as firmly as the verdict allows. */
  lacking(groups: ClaimedGroup[]): string {
    if (groups.some(({ isMisshapen }) => isMisshapen)) return `single preferred ${this.noun}`;
    return `${groups.every(({ oriented }) => oriented === 'no') ? '' : 'clear '}preferred ${this.noun}`;
  }
}
