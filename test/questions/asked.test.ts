// The tests of the asked questions, against the values of generators/asked.py.
import { describe, expect, test } from 'vitest';
import { fit, fitFile } from '../../src/index';
import {
  codesOf,
  csvOf,
  expectAngle,
  expectRelative,
  expectWithin,
  fitText,
  fixture,
  fixturePath,
  named,
  PIGEONS,
  QUICK,
  simulated,
} from '../helpers';

const ORACLE = fixture('asked.json');
const ask = (groups, options) => fit(groups, { unit: 'degrees', ...QUICK, ...options });
const askText = async (header, rows, options) =>
  (await fitText(csvOf(header, rows), { angle: 'angle', axial: false, ...options })).result;
const pValues = ({ asked }) => asked[0].tests.map(({ p }) => p);
const expectAll = (got, wanted, tolerance = 1e-6) => {
  expect(got).toHaveLength(wanted.length);
  wanted.forEach((value, i) => expectRelative(got[i], value, tolerance));
};

describe('orientation', () => {
  const { angles, hotelling, toward } = ORACLE.series;

  test('a series is tested with its long-run covariance, with or without an expected direction', () => {
    const options = { question: 'orientation', series: true, axial: false };
    const [plain, predicted] = [{}, { expected: 0 }].map((more) =>
      ask(named([angles]), { ...options, ...more }),
    );
    expect([plain, predicted].map(({ asked }) => asked[0].tests[0].method)).toEqual([
      'series-hotelling',
      'series-t',
    ]);
    expectAll([...pValues(plain), ...pValues(predicted)], [hotelling, toward]);
  });

  test('Rayleigh’s test, named for a series, raises a doubt', () => {
    const result = ask(named([angles]), { test: 'rayleigh', series: true, axial: false });
    expect(result.asked).toMatchObject([
      { question: 'orientation', tests: [{ method: 'rayleigh' }] },
    ]);
    expect(result.warnings).toContainEqual(
      expect.objectContaining({ code: 'test-assumptions', severity: 'doubt' }),
    );
  });

  test('errors are expected at zero, and are shown on both sides of it', () => {
    const result = ask(simulated(1, 40, [335], 8), { kind: 'error', question: 'orientation' });
    expect(result.asked[0].tests[0].method).toBe('v');
    expectWithin(result.groups[0].mu.mean, -25, 8);
    expect(result.answer.join(' ')).toContain('more negative');
  });

  test('an answer that splits the groups does not imply that they differ', () => {
    const even = (n, turn) => Array.from({ length: n }, (_, i) => (turn + (360 * i) / n) % 360);
    const groups = named([
      [...even(14, 3), 0, 4, 8, 12, 350, 354, 358, 16, 346, 2, 6, 356],
      [...even(14, 5), 0, 5, 10, 355],
    ]);
    const { answer, groups: found } = ask(groups, { question: 'orientation', series: false });
    expect(found.map(({ oriented }) => oriented === 'yes')).toEqual([true, false]);
    expect(answer).toContain('This does not show that the groups differ.');
    expect(ask(groups, { series: false }).answer[0]).toContain('no test tells the groups apart');
  });
});

describe('spread', () => {
  const { rows, p, oneWay } = ORACLE.spread;

  test('the effects of two unbalanced factors are those of a linear model of the distances', async () => {
    const result = await askText('a,b,angle', rows, { group: ['a', 'b'], question: 'spread' });
    expect(result.asked[0].tests.map(({ term }) => term)).toEqual(['a', 'b', 'a × b']);
    expectAll(pValues(result), p, 1e-5);
    expectRelative(result.verdict.grounds.spread.p, oneWay, 1e-5);
  });

  test('the effects of two factors within subjects are t tests on the subjects’ own contrasts', async () => {
    const options = { group: ['a', 'b'], subject: 'subject', question: 'spread' };
    expectAll(
      pValues(await askText('subject,a,b,angle', ORACLE.consistency.rows, options)),
      ORACLE.consistency.p,
    );
  });

  test('each group’s R̄ lies in its interval, and gives its circular SD', async () => {
    const { groups } = await fitFile(PIGEONS, { question: 'spread', ...QUICK });
    for (const { spread, meanResultantLength, classical } of groups) {
      const { estimate, lower, upper } = spread.meanResultantLength;
      expect(estimate).toBe(meanResultantLength);
      expect(lower < estimate && estimate < upper).toBe(true);
      expectRelative(spread.circularSd.estimate, classical.circularSd, 1e-9);
    }
  });

  test('only coarse rounding gets an allowance, and the result records it', () => {
    const allowancesAt = (step) => {
      const groups = simulated(2, 60, [0, 11], 60).map(({ name, angles }) => ({
        name,
        angles: angles.map((angle) => (step * Math.round(angle / step)) % 360),
      }));
      return ask(groups, { question: 'spread', axial: false }).asked[0].tests[0].allowances;
    };
    expect([1, 22.5].map(allowancesAt)).toEqual([undefined, ['rounding']]);
  });
});

describe('distributions', () => {
  const options = { group: 'group', subject: 'subject', question: 'distributions' };

  test.each(['nested', 'shared'])(
    'permuting %s subjects agrees with a complete enumeration',
    async (design) => {
      const { rows, statistic, p } = ORACLE.permutations[design];
      const [found] = (await askText('subject,group,angle', rows, options)).asked[0].tests;
      expectRelative(found.statistic, statistic, 1e-9);
      expectWithin(found.p, p, 4 * Math.sqrt((p * (1 - p)) / 5000));
    },
  );

  test('the order of the rows, the subjects’ names and a rotation change no permuted p-value', async () => {
    const { rows } = ORACLE.permutations.nested;
    const changed = rows
      .toReversed()
      .map(([subject, group, angle]) => [`z${9 - subject.slice(1)}`, group, (angle + 100) % 360]);
    const [first, second] = await Promise.all(
      [rows, changed].map((each) => askText('subject,group,angle', each, options)),
    );
    expect(pValues(second)).toEqual(pValues(first));
  });

  test('a curve’s peaks are its tall maxima, and its activity level follows from the tallest', () => {
    const { angles, peaks, level } = ORACLE.activity;
    const [{ activity }] = ask(named([angles]), { question: 'distributions', kind: 'time' }).groups;
    expect(activity.peaks).toHaveLength(peaks.length);
    peaks.forEach((peak, i) => expectAngle(activity.peaks[i], peak, 0.3));
    expectWithin(activity.level.estimate, level, 0.001);
    expect(activity.level.lower < level && level < activity.level.upper).toBe(true);
  });
});

describe('peaks', () => {
  test('the Wald tests of direction, κ and share are those of an independent fit', () => {
    const { groups, p, ratio } = ORACLE.peaks;
    const [matched] = ask(named(groups), { question: 'peaks', series: false }).contrasts[0]
      .components;
    for (const aspect of Object.keys(p))
      expectRelative(matched[aspect].unadjustedP, p[aspect], 0.02);
    expectRelative(matched.kappaRatio.median, ratio, 0.05);
  });

  // An independent fit gave these homing pigeons a log likelihood of −47.20 with no background, and a
  // lower maximum of −48.81 with a background of 33% and κ = 8.2, which made p = 0.25.
  test('the test uses the highest maximum of the likelihood, even if it has no background', async () => {
    const result = await fitFile(PIGEONS, {
      where: ['treatment=c,v1'],
      question: 'peaks',
      ...QUICK,
    });
    expect(result.asked[0].tests[0].p).toBeGreaterThan(0.99);
  });

  test('a group without a background gets the same mixture as one that has one', () => {
    const [clean] = simulated(3, 300, [57], 8);
    const groups = [clean, { name: 'lost', angles: ORACLE.peaks.groups[0] }];
    const [exploring, asked] = [{}, { question: 'peaks' }].map((more) =>
      ask(groups, { series: false, ...more }),
    );
    expect(exploring.groups.map(({ shape }) => shape)).toEqual(['one-peak', 'peak-and-background']);
    expect(asked.groups.map(({ shape }) => shape)).toEqual([
      'peak-and-background',
      'peak-and-background',
    ]);
    const [{ share, kappaRatio }] = asked.contrasts[0].components;
    expectWithin(share.mean, -0.3, 0.08);
    expect([share.p < 0.001, kappaRatio.p > 0.05]).toEqual([true, true]);
  });
});

describe('options', () => {
  test('a named test implies its question, after those that were asked', async () => {
    const { asked, command } = await fitFile(PIGEONS, {
      question: 'means',
      test: 'kuiper',
      ...QUICK,
    });
    expect(asked.map(({ question, tests }) => [question, tests[0].method])).toEqual([
      ['means', 'watson'],
      ['orientation', 'kuiper'],
    ]);
    expect(command).toContain('--question means --test kuiper');
  });

  test.each([
    ['watson-williams', ({ checks }) => checks.watsonWilliams.p],
    ['mardia-watson-wheeler', ({ checks }) => checks.mardiaWatsonWheeler.p],
    ['equal-kappa', ({ checks }) => checks.equalKappa.p],
    ['kuiper', ({ groups }) => groups[0].classical.kuiper.p],
  ])('the named test %s gives the p-value of the classical table', async (name, pOf) => {
    const result = await fitFile(PIGEONS, { test: name, ...QUICK });
    expect(result.asked[0].tests[0]).toMatchObject({ method: name, p: pOf(result) });
  });

  test('Watson-Williams raises a doubt only where its assumptions fail', async () => {
    const doubts = (result) => codesOf(result).includes('test-assumptions');
    const options = { test: 'watson-williams', ...QUICK };
    expect(
      [await fitFile(PIGEONS, options), ask(simulated(4, 30, [0, 20], 8), options)].map(doubts),
    ).toEqual([true, false]);
  });

  test.each([
    [PIGEONS, { test: 'v' }, /predicted beforehand.*--expected/],
    [PIGEONS, { test: 'moore' }, /several angles.*--subject/],
    [PIGEONS, { question: 'size' }, /one of orientation, means/],
    [
      fixturePath('cases/made/published-table.csv'),
      { summary: true, question: 'peaks' },
      /single angles.*--question means/,
    ],
    [
      fixturePath('cases/made/covariate-one.csv'),
      { covariate: 'temperature', question: 'distributions' },
      /covariates.*--covariate/,
    ],
    [
      fixturePath('cases/made/covariate-one.csv'),
      { covariate: 'temperature', test: 'watson' },
      /covariates.*--test/,
    ],
  ])('refuses with a remedy: %# %j', (file, options, message) =>
    expect(fitFile(file, options)).rejects.toMatchObject({
      name: 'InputError',
      message: expect.stringMatching(message),
    }),
  );
});
