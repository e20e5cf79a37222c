// The mixed model against importance sampling and JAGS: see mixed_fixtures.py and responses.py in
// fixtures/generators.
import { describe, expect, test } from 'vitest';
import { Analysis } from '../../src/analysis/analysis';
import { methodsOf } from '../../src/answer/methods-paragraph';
import { CellSum } from '../../src/engines/mixed/cell-sum';
import { Fitter } from '../../src/fit/fit';
import { toMarkdown } from '../../src/index';
import { mean } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import { drawsCsv } from '../../src/report/draws-csv';
import { editorPolicy } from '../../src/plan/policies';
import { adjustedAngles } from '../../src/statistics/regression/observed';
import { resultantOf } from '../../src/statistics/resultant';
import { engineNotes } from '../../src/worker/editor-choices';
import {
  codesOf,
  csvOf,
  expectAngle,
  expectBrief,
  expectPrintable,
  expectWithin,
  figureNamed,
  fitText,
  fixture,
  QUICK,
  read,
  vonMisesDegrees,
} from '../helpers';

const DEGREES = 180 / Math.PI;
const HEADER = 'group,animal,x,angle';
const COLUMNS = { angle: ['angle'], group: ['group'], subject: ['animal'], unit: 'degrees' };
const DEFAULT_RUN = { chains: 4, draws: 2500 };
const { cases } = fixture('mixed.json');

const textOf = (rows) =>
  csvOf(
    HEADER,
    rows.map(([group, animal, ...rest]) => [`g${group}`, `a${animal}`, ...rest]),
  );
const fitMixed = (rows, options) =>
  fitText(textOf(rows), { ...COLUMNS, mixed: true, ...DEFAULT_RUN, ...options });

/** `trialsOf` gives the number of rows of an animal in a group. */
function study(
  seed,
  { animals = 10, means = [0, 0], spread = 8, trialsOf = () => 4, kappas = [10, 10] },
) {
  const random = new Random('mixed study', seed);
  return vonMisesDegrees(random, animals, 0, spread).flatMap((own, animal) =>
    means.flatMap((centre, group) =>
      vonMisesDegrees(random, trialsOf(animal, group), own + centre, kappas[group]).map((angle) => [
        group,
        animal,
        random.normal().toFixed(2),
        angle.toFixed(1),
      ]),
    ),
  );
}

/** Both methods have Monte Carlo error. That of a 2.5% quantile is about 0.06 standard deviations. */
function expectLike(got, { sd, ...reference }, scale = DEGREES) {
  const centre = 'median' in got ? 'median' : 'mean';
  expectAngle(got[centre], scale * reference[centre], 0.1 * scale * sd);
  for (const end of ['lower', 'upper'])
    expectAngle(got[end], scale * reference[end], 0.3 * scale * sd);
}

describe.each(cases)('$name', async ({ rows, covariate, ...wanted }) => {
  const fit = await fitMixed(
    rows.toSorted(([a], [b]) => a - b),
    covariate ? { covariate: 'x' } : {},
  );
  const { result } = fit;

  test('matches the reference means, differences and slopes', () => {
    wanted.means.forEach((each, j) => expectLike(result.groups[j].mu, each));
    wanted.contrasts.forEach((each, i) => expectLike(result.contrasts[i], each));
    wanted.slopes.forEach((each, k) => expectLike(result.slopes[k], each));
  });

  test('matches the reference variation at each level', () => {
    expect(result.variation.cells !== null).toBe('cells' in wanted.variation);
    for (const [level, each] of Object.entries(wanted.variation))
      expectLike(result.variation[level], each);
    expectLike(result.variation.repeatability, wanted.repeatability, 1);
  });

  if (wanted.spread)
    test('matches JAGS on the subjects’ own slopes', () => {
      expectLike(result.slopes[0].spread, wanted.spread);
      const { bySubject } = fit.draws.random.ownSlopes[0];
      wanted.ownSlopes.forEach((own, animal) =>
        expectWithin(mean(bySubject.get(`a${animal}`)), own.mean, 0.15 * own.sd),
      );
      expect(figureNamed(fit, 'own-slopes').plots[0].y.ticks).toHaveLength(wanted.ownSlopes.length);
    });

  test('converges, and gives each pair a p-value that agrees with its interval', () => {
    expect(codesOf(result)).not.toContain('not-converged');
    result.contrasts.forEach(({ lower, upper }, i) =>
      expect(result.verdict.grounds.contrasts[i].unadjustedP < 0.05).toBe(lower > 0 || upper < 0),
    );
  });

  test('gives the same R̄ in the table of means and in Results', () => {
    const report = toMarkdown(result);
    const inResults = [...report.matchAll(/R̄ of subjects’ means\s=\s([\d.]+)/g)].map(
      ([, length]) => length,
    );
    const rows = report.split('\n').filter((line) => /^\| g\d /.test(line));
    expect(inResults).toEqual(
      rows.slice(0, result.groups.length).map((row) => row.split('|')[6].trim()),
    );
  });

  test('is worded within the budgets, and gives the same report after being stored', () => {
    expectBrief(result);
    expectPrintable(result, covariate ? 250 : 220);
    expect(toMarkdown(JSON.parse(JSON.stringify(result)))).toBe(toMarkdown(result));
  });
});

describe('the mixed model', () => {
  test('gives the same numbers whatever the order of the rows', async () => {
    const rows = study(1, { means: [0, 20], animals: 6 });
    const [{ result }, { result: reversed }] = await Promise.all(
      [rows, rows.toReversed()].map((each) => fitMixed(each)),
    );
    expectWithin(Math.abs(reversed.contrasts[0].mean), Math.abs(result.contrasts[0].mean), 1e-6);
    expectWithin(reversed.variation.subjects.upper, result.variation.subjects.upper, 1e-6);
    expectWithin(reversed.verdict.p, result.verdict.p, 1e-6);
  });

  test('takes a counted row for that many rows', async () => {
    const rows = study(2, { animals: 5, trialsOf: () => 2 });
    const counted = csvOf(
      `${HEADER},times`,
      rows.map(([group, animal, ...rest]) => [`g${group}`, `a${animal}`, ...rest, 2]),
    );
    const { result } = await fitText(counted, {
      ...COLUMNS,
      ...DEFAULT_RUN,
      mixed: true,
      count: 'times',
    });
    const { result: repeated } = await fitMixed([...rows, ...rows]);
    expectWithin(result.variation.rows.median, repeated.variation.rows.median, 1e-6);
  });

  test('finds a turn when the subjects point every way', async () => {
    const fit = await fitMixed(study(3, { animals: 14, means: [0, 30], spread: 0 }));
    expect(fit.result.groups.map(({ oriented }) => oriented)).not.toContain('yes');
    expect(fit.result.verdict.means).toBe('different');
    expectWithin(fit.result.contrasts[0].mean, 30, 10);
    expect(
      figureNamed(fit, 'subjects').plots[0].series.filter(({ kind }) => kind === 'line'),
    ).toHaveLength(14);
  });

  test('gives each group its own concentrations on request, and exports every parameter', async () => {
    const fit = await fitMixed(
      study(4, { trialsOf: (animal, group) => (animal % 2 === group ? 5 : 0) }),
      { kappa: 'separate' },
    );
    expect([...drawsCsv(fit)][0]).toBe(
      'chain,draw,kappa[g0],kappa[g1],mu[g0],mu[g1],sd[subjects],sd[rows],repeatability\n',
    );
    expect(methodsOf(fit.result).text).toContain(
      'its own concentration κ of subjects and of observations',
    );
    expect(fit.result.command).toContain('--mixed');
  });

  test('separates the concentrations when only the rows’ scatter differs', async () => {
    const rows = study(8, { animals: 12, spread: 3, trialsOf: () => 8, kappas: [40, 4] });
    const { result } = await fitMixed(rows, { kappa: 'auto' });
    expect(result.checks.equalKappa.p).toBeGreaterThan(0.05);
    expect(result.groups[0].kappa.lower).toBeGreaterThan(result.groups[1].kappa.upper);
    expect(methodsOf(result).text).toContain('because subjects’ consistency differed');
    expect(toMarkdown(result)).not.toContain('the two can disagree');
  });

  test('does not count a covariate’s effect against the subjects’ consistency', async () => {
    const rows = study(9, { animals: 6, trialsOf: () => 12, kappas: [100, 100] }).map(
      ([group, animal, x, angle]) => [group, animal, x, (Number(angle) + 25 * x + 360) % 360],
    );
    const { result } = await fitMixed(rows, { covariate: 'x' });
    // A(100) is 0.995. With the covariate's 25° left in, it would be 0.90.
    for (const { consistency } of result.groups) expectWithin(consistency, 0.995, 0.005);
  });

  test('says so when a run is too short to converge', async () => {
    const { result } = await fitMixed(study(5, { animals: 5 }), { draws: 30 });
    expect(result.warnings.find(({ code }) => code === 'not-converged').message).toMatch(
      /--draws 2500.*--no-mixed/,
    );
  });

  test.each([
    ['no subjects', study(6, {}), { subject: false }, /which subject.*--subject/],
    ['one subject', study(6, { animals: 1 }), {}, /only one subject/],
    [
      'one row for each subject',
      study(6, { means: [0], trialsOf: () => 1 }),
      {},
      /only one angle.*leaving out --mixed/,
    ],
    [
      'rows that only repeat',
      [...study(6, { trialsOf: () => 1 }), ...study(6, { trialsOf: () => 1 })],
      {},
      /repeats the same angle.*--no-mixed/,
    ],
    [
      'a covariate that the groups determine',
      study(6, {}).map(([group, animal, , angle]) => [group, animal, group, angle]),
      { covariate: 'x' },
      /one value in each group/,
    ],
    [
      'too many cells',
      study(6, { animals: 5001, trialsOf: () => 1 }),
      {},
      /at most 100 groups and 10,000 cells.*10,002 cells/,
    ],
    ['a prior', study(6, {}), { prior: '0,1,2' }, /--prior does not apply/],
    ['a sampler of the paper', study(6, {}), { sampler: 'gibbs' }, /--sampler does not apply/],
    [
      'averaging a covariate that changes',
      study(6, {}),
      { mixed: false, covariate: 'x' },
      /changes within the subject “a0”, on line 3.*--mixed/,
    ],
  ])('refuses %s, with a remedy', (_, rows, options, message) =>
    expect(fitMixed(rows, options)).rejects.toThrow(message),
  );
});

describe('the editor’s choice of model', () => {
  const choose = async (rows, options = {}) => {
    const asRead = new Analysis(await read(textOf(rows), { ...COLUMNS, ...options }));
    const { result } = new Fitter(editorPolicy(asRead, options).analysis).fit({
      ...options,
      ...QUICK,
    });
    const notes = engineNotes(result);
    return {
      isMixed: result.model.mixed,
      cause: notes[0]?.cause,
      undo: notes[0]?.remedies[0].patch,
    };
  };
  const missed = study(7, { trialsOf: (animal, group) => (animal === group ? 0 : 4) });

  test.each([
    ['missed conditions', missed, /missing from some groups/],
    [
      'very unequal numbers of rows',
      study(7, { trialsOf: (animal) => 2 + 2 * animal }),
      /very unequal/,
    ],
  ])('is the mixed model for %s, and can be undone', async (_, rows, cause) => {
    expect(await choose(rows)).toEqual({
      isMixed: true,
      cause: expect.stringMatching(cause),
      undo: { mixed: false },
    });
  });

  test.each([
    ['a balanced design', study(7, {}), {}],
    ['a user who has undone it', missed, { mixed: false }],
    ['a user who has given a prior', missed, { prior: ['0,1,2'] }],
  ])('is averaging for %s', async (_, rows, options) => {
    expect(await choose(rows, options)).toEqual({ isMixed: false });
  });

  test('leaves the command line averaging', async () => {
    expect(new Analysis(await read(textOf(missed), COLUMNS)).engine.traits.name).toBe('exact');
  });
});

describe('two factors within subjects', () => {
  const { rows, means, effect, variation } = fixture('responses.json');
  const fitFactors = (some, options) =>
    fitText(csvOf('animal,a,b,angle', some), {
      ...COLUMNS,
      group: ['a', 'b'],
      mixed: true,
      ...options,
    });

  test('the means, an effect and the variation match JAGS', async () => {
    const ordered = rows.toSorted((x, y) => x[1] - y[1] || x[2] - y[2]);
    const { result } = await fitFactors(ordered, DEFAULT_RUN);
    expect(result.plan.randomTerms).toEqual(['subjects', ['a'], ['b'], 'cells']);
    means.forEach((each, j) => expectLike(result.groups[j].mu, each));
    expectLike(result.effects[0], effect);
    for (const [level, each] of Object.entries(variation))
      expectLike(result.variation[level], each);
    expect(codesOf(result)).not.toContain('not-converged');
    expect(methodsOf(result).text).toContain('to each factor within subjects (Barr et al. 2013)');
  });

  test.each([
    ['one row in each cell', (_, i) => i % 2, ['subjects', ['a'], ['b']]],
    ['one factor between subjects', ([animal, a]) => animal % 2 === a, ['subjects', 'cells']],
  ])(
    'with %s, there is no term that the data cannot tell from another',
    async (_, isKept, terms) => {
      const dataset = await read(csvOf('animal,a,b,angle', rows.filter(isKept)), {
        ...COLUMNS,
        group: ['a', 'b'],
        mixed: true,
      });
      expect(new Analysis(dataset).engine.traits.randomTerms).toEqual(terms);
    },
  );
});

test.each([1, 2])(
  'a large cell’s sum over %i covariates is right wherever its slopes move',
  (count) => {
    const random = new Random('cell sum', count);
    const column = (draw) => Float64Array.from({ length: 300 }, draw);
    const rows = {
      angles: column(() => random.normal()),
      weights: column(() => 1),
      covariates: Array.from({ length: count }, () => column(() => random.normal())),
    };
    const slopes = new Float64Array(count);
    const sum = new CellSum(rows, slopes);
    for (let step = 0; step < 2000; step++) {
      slopes.set(slopes.map(() => 0.7 + 0.03 * random.normal()));
      sum.adjust();
      const { length, direction } = resultantOf(adjustedAngles(rows, slopes));
      const error = Math.hypot(
        sum.x - length * Math.cos(direction),
        sum.y - length * Math.sin(direction),
      );
      expect(error).toBeLessThan(1e-6);
    }
  },
);

test('a few subjects against many are tested with separate concentrations, and Methods says why', async () => {
  const rows = study(5, { animals: 18, means: [0] }).map(([, animal, ...rest]) => [
    Number(animal < 4),
    animal,
    ...rest,
  ]);
  const { result } = await fitMixed(rows, QUICK);
  expect([result.model.kappa, result.verdict.grounds.kappa]).toEqual(['common', 'separate']);
  expect(methodsOf(result).text).toMatch(
    /In the tests, each group had its own .* very unequal numbers of subjects/,
  );
});
