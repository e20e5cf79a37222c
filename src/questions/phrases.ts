// The phrases that all claims share, in the data's own terms. The answer is in the present tense and
// has a budget of words. The paper's Results are in the past tense.
import type { InputSummary } from '../data/dataset';
import { quantityOf, vocabularyOf } from '../input/quantity';
import { cycleOf } from '../numerics/circle';
import { excludesZero, reachOf, reversed } from '../result/estimate';
import { type Estimate, isSeries, type MethodId } from '../result/result';
import { quotedColumns } from '../text/column-title';
import type { Quantity } from '../text/kinds';
import { namesOf, quotedList } from '../text/phrases';
import { BUDGET, namesIn, wordsIn } from '../wording/budget';
import {
  differenceText,
  directionEstimateText,
  givenText,
  type Rounded,
  spanText,
} from '../wording/format-angle';
import { percent, pText, statisticText } from '../wording/format-number';
import type { ClaimedGroup, Facts, Tested } from './claim';
import { METHOD_NAMES } from './method-names';

export type Place = 'headline' | 'answer' | 'paper';

/** Up to this many, the Results paragraph describes each group and lists each finding. */
export const MOST_IN_PAPER = 8;

/** The present after “it” and after “they”, and then the past after each. */
const IRREGULAR: Record<string, string[]> = {
  be: ['is', 'are', 'was', 'were'],
  do: ['does', 'do', 'did', 'did'],
  have: ['has', 'have', 'had', 'had'],
  hold: ['holds', 'hold', 'held', 'held'],
  keep: ['keeps', 'keep', 'kept', 'kept'],
  tell: ['tells', 'tell', 'told', 'told'],
  may: ['may', 'may', 'might', 'might'],
  can: ['can', 'can', 'could', 'could'],
  overlap: ['overlaps', 'overlap', 'overlapped', 'overlapped'],
};

export const sentence = (clause: string, ...notes: string[]): string =>
  `${clause[0].toUpperCase()}${clause.slice(1)}${notes.length ? ` (${notes.join('; ')})` : ''}.`;

/** The sentences that apply. */
export const sentences = (...candidates: (string | false | null | undefined | 0)[]): string[] =>
  candidates.filter((text) => typeof text === 'string');

export class Phrases {
  readonly noun: Quantity;
  readonly input: InputSummary;
  readonly isPaper: boolean;
  /** What the model counts. */
  readonly unit: string;
  /** What the rows hold, in the plural. */
  readonly rows: string;
  /** What the model is fitted to. */
  readonly angles: string;
  /** The verb, and the noun, for a change in a mean. */
  readonly turn: string;
  readonly intervalName: string;
  /** Follows a claim that covariates bear on. */
  readonly allowing: string;
  /** The methods whose p-values have been quoted so far. */
  readonly quoted = new Set<MethodId>();
  private readonly isTime: boolean;

  constructor(
    readonly facts: Facts,
    readonly place: Place,
  ) {
    const { subjects, covariate } = (this.input = facts.input);
    this.isPaper = place === 'paper';
    this.noun = quantityOf(this.input);
    this.isTime = vocabularyOf(this.input).isCycle;
    this.unit = subjects ? 'subject' : 'angle';
    this.rows = this.noun === 'time' || this.noun === 'date' ? `${this.noun}s` : 'angles';
    this.angles = subjects ? 'subjects’ means' : this.rows;
    this.turn = this.isTime ? 'shift' : 'turn';
    this.intervalName = `${percent(facts.model.level)} ${this.isPaper ? 'credible ' : ''}interval`;
    this.allowing = covariate.length ? `, allowing for ${this.covariates}` : '';
  }

  /** A verb after a singular subject, in this place's tense. Any further words follow it. */
  it(verb: string): string {
    return this.conjugated(verb, false);
  }

  /** A verb after a plural subject. */
  they(verb: string): string {
    return this.conjugated(verb, true);
  }

  private conjugated(phrase: string, isPlural: boolean): string {
    return phrase.replace(/^\w+/, (verb) => {
      const past = `${verb.replace(/e$/, '')}ed`;
      const forms = IRREGULAR[verb] ?? [`${verb}s`, verb, past, past];
      return forms[2 * Number(this.isPaper) + Number(isPlural)];
    });
  }

  /** Peaks within subjects have intervals from standard errors, and not from a posterior. */
  get peakIntervalName(): string {
    const areClustered = this.facts.groups.some(({ peaksWithinSubjects }) => peaksWithinSubjects);
    return areClustered ? this.intervalName.replace('credible', 'confidence') : this.intervalName;
  }

  get covariates(): string {
    const { covariate } = this.input;
    return covariate.length > 1 && !this.isPaper ? 'the covariates' : quotedColumns(covariate);
  }

  /** “the margin of 15°” */
  get margin(): string {
    return `the margin of ${givenText(this.facts.model.margin ?? 0, this.input, 'span')}`;
  }

  /** “the expected direction of 360°” */
  get expected(): string {
    return `the expected ${this.noun} of ${givenText(this.facts.model.expected ?? 0, this.input, 'direction')}`;
  }

  /** True if the Results paragraph gives each group a sentence, so a claim need not give its mean. */
  get describesGroups(): boolean {
    return this.isPaper && this.facts.groups.length <= MOST_IN_PAPER;
  }

  /** The first form whose opening sentence is short enough for this place, or else the last. */
  fitting(...forms: string[][]): string[] {
    const most = this.place === 'headline' ? BUDGET.headlineWords : BUDGET.sentenceWords;
    const fits = ([first]: string[]): boolean =>
      this.isPaper || (wordsIn(first) <= most && namesIn(first) <= BUDGET.namesInSentence);
    return forms.find(fits) ?? forms[forms.length - 1];
  }

  /** The groups as the subject of a verb: all of them, a few by name, or many by their number. */
  who(groups: { name: string }[], verb: string, most = BUDGET.namesInSentence): string {
    const all = this.facts.groups.length;
    if (all === 1) return `the ${this.angles} ${this.they(verb)}`;
    if (groups.length === all)
      return `${all === 2 ? 'both' : `all ${all}`} groups ${this.they(verb)}`;
    return `${this.names(groups, most)} ${this.conjugated(verb, groups.length > 1)}`;
  }

  names(groups: { name: string }[], most = BUDGET.namesInSentence): string {
    const isFew = groups.length <= (this.isPaper ? MOST_IN_PAPER : Math.max(1, most));
    return isFew
      ? quotedList(namesOf(groups))
      : `${groups.length} of the ${this.facts.groups.length} groups`;
  }

  /** The same as `test`, after the test's name. */
  namedTest(test: Tested): string {
    return `${METHOD_NAMES[test.method]}, ${this.test(test)}`;
  }

  /** A p-value, and in the paper its statistic too. */
  test(test: Tested): string {
    this.quoted.add(test.method);
    const p = pText(test.p, test.isAdjusted);
    const hasStatistic = 'statistic' in test && (test.symbol ?? test.df.length);
    return this.isPaper && hasStatistic ? `${statisticText(test)}, ${p}` : p;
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
  difference(difference: Rounded): {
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
      // A test and an interval are different calculations, and can fall on either side of zero.
      interval: `${interval}${excludesZero(difference) ? '' : `, which ${this.it('include')} zero`}`,
    };
  }

  /**
   * A finding with its size. Where all will not fit, the interval gets a sentence of its own, and
   * then the size too.
   */
  sized(finding: string, size: string, interval: string, test: Tested): string[] {
    const [range, tested] = [`${this.intervalName} ${interval}`, this.test(test)];
    return this.fitting(
      [sentence(`${finding}: ${size}`, range, tested)],
      [sentence(`${finding}: ${size}`, tested), `The ${this.intervalName} is ${interval}.`],
      [sentence(finding, tested), sentence(size, range)],
    );
  }

  /** “There is no clear `thing`”, and how large one could still be. */
  noClear(thing: string, test: Tested, bound: string | null): string[] {
    const clause = `there ${this.it('be')} no clear ${thing} (${this.test(test)})`;
    if (bound === null) return [sentence(clause)];
    return this.fitting(
      [sentence(`${clause}, but one ${bound} ${this.it('remain')} possible`)],
      [sentence(clause), `One ${bound} remains possible.`],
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

  /** The test of a preferred direction. Earlier releases had none that held for a series. */
  orientedness(group: ClaimedGroup): string[] {
    const { rayleighP, orientedP, orientedTest } = group;
    if (!orientedTest && isSeries(group)) return [];
    const isAdjusted = orientedP !== null && this.facts.judged.length > 1;
    const method = orientedTest?.method ?? 'rayleigh';
    return [this.namedTest({ method, p: orientedP ?? rayleighP, isAdjusted })];
  }

  /** “clear preferred direction”: what the groups lack, as firmly as the data allow. */
  lacking(groups: ClaimedGroup[]): string {
    if (groups.some(({ isMisshapen }) => isMisshapen)) return `single preferred ${this.noun}`;
    return `${groups.every(({ oriented }) => oriented === 'no') ? '' : 'clear '}preferred ${this.noun}`;
  }
}
