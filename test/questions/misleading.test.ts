// Data that once drew a false or misleading sentence, and their neighbours that must keep a true one.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { resultsParagraph } from '../../src/answer/results-paragraph';
import { fit } from '../../src/index';
import { indices } from '../../src/numerics/arrays';
import { Random } from '../../src/numerics/random';
import {
  codesOf,
  csvOf,
  expectBrief,
  expectPrintable,
  fitText,
  fixturePath,
  named,
  QUICK,
  vonMisesDegrees,
} from '../helpers';

const tried = async (name, options) =>
  (await fitText(readFileSync(fixturePath(`cases/tried/${name}.csv`), 'utf8'), options)).result;
const fitLists = (lists, options = {}) =>
  fit(named(lists), { unit: 'degrees', ...QUICK, ...options });
const BIRDS = { angle: 'a', subject: ['id'], group: ['g'], axial: false };
const QUESTIONS = [{}, { question: ['means'] }, { question: ['orientation'] }];

function textOf(result) {
  expectBrief(result);
  expectPrintable(result);
  return [...result.answer, resultsParagraph(result)].join(' ');
}

/** `rowsOf` gives one subject's rows in each condition. */
async function fitPaired(subjects, rowsOf) {
  const rows = indices(subjects).flatMap((id) =>
    rowsOf().flatMap((angles, j) => angles.map((angle) => `s${id},g${j},${angle}`)),
  );
  return (await fitText(csvOf('id,g,a', rows), BIRDS)).result;
}

describe('subjects without a course', () => {
  test.each([...QUESTIONS, { mixed: true, draws: 200 }, { expected: 190 }])(
    'have no mean and no turn, with %j',
    async (options) => {
      const result = await tried('balanced-stimuli', {
        angle: 'angle',
        subject: ['subject'],
        group: ['condition'],
        axial: false,
        ...options,
      });
      expect(result.verdict.means).toBe('not-comparable');
      expect(result.verdict.distributions).toBeNull();
      expect(result.answer[0]).toMatch(/own angles have no preferred direction/);
      expect(textOf(result)).not.toMatch(/turn|mean direction|toward|gather/);
    },
  );

  test('do not turn when a balanced set is split between the conditions', async () => {
    const random = new Random('balanced');
    for (let set = 0; set < 5; set++) {
      const { verdict } = await fitPaired(12, () => {
        const shuffled = indices(24)
          .map((i) => [random.uniform(), 15 * i])
          .sort(([a], [b]) => a - b)
          .map(([, angle]) => angle);
        return [shuffled.slice(0, 12), shuffled.slice(12)];
      });
      expect(verdict.means).toBe('not-comparable');
    }
  });

  test('are not confused with subjects that reverse a weak course', async () => {
    const random = new Random('reversed');
    const { verdict } = await fitPaired(30, () => {
      const own = 360 * random.uniform();
      return [own, own + 180].map((mean) => vonMisesDegrees(random, 20, mean, 0.6));
    });
    expect(verdict.means).toBe('different');
  });
});

describe('a small sample that agrees', () => {
  test.each(QUESTIONS)('has too few subjects, with %j', async (options) => {
    const result = await tried('three-birds', { ...BIRDS, ...options });
    expect(result.answer[0]).toMatch(/too few subjects/);
    expect(resultsParagraph(result)).toMatch(/too few subjects/);
    expect(textOf(result)).not.toMatch(/no clear/);
    expect(result.warnings.find(({ code }) => code === 'no-direction').message).toMatch(
      /so few subjects/,
    );
  });

  test.each(QUESTIONS)('is told apart from a scattered one, with %j', async (options) => {
    const text = textOf(
      await fitLists([[0, 25, 55], indices(12).map((i) => 30 * i + (i % 3))], options),
    );
    expect(text).toMatch(/too few angles in “g1”/);
    expect(text).toMatch(/“g2” shows no|no clear preferred direction in “g2”/);
  });
});

describe('subjects that face two ways and all turn', () => {
  test.each([{}, { mixed: true, draws: 200 }])('lead with the turn, with %j', async (options) => {
    const result = await tried('opposite-subjects', { ...BIRDS, ...options });
    expect(result.answer[0]).toMatch(/subjects turn 2[67]/);
    expect(result.answer[1]).toBe('Both groups have two peaks.');
    expect(textOf(result)).not.toMatch(/no clear difference|The peak near/);
  });
});

test('an interval that allows zero only because of its level says so', async () => {
  const angles = [-30, -20, -10, -5, 0, 0, 5, 10, 20, 30];
  const { answer } = await fitLists(
    [angles.map((angle) => angle + 90), angles.map((angle) => angle + 109)],
    { level: 0.99 },
  );
  expect(answer.join(' ')).toMatch(/which is stricter than the test’s 5% level/);
});

describe('an axis', () => {
  const peak = vonMisesDegrees(new Random('axis'), 28, 90, 30);

  test('is not made by one outlier, and nor is a background', async () => {
    const result = await tried('one-outlier', { unit: 'radians' });
    expect(codesOf(result)).not.toContain('looks-axial');
    expect(textOf(result)).not.toMatch(/axis|background/);
  });

  test.each([
    [[268, 273], false],
    [[262, 268, 273, 280], true],
  ])('needs a second lobe: %j gives %s', async (others, isAxis) => {
    expect(codesOf(await fitLists([[...peak, ...others]])).includes('looks-axial')).toBe(isAxis);
  });
});

describe('a background', () => {
  test.each([{}, { question: ['peaks'] }])(
    'is not called even if it is a second lobe, with %j',
    async (options) => {
      const text = textOf(await tried('second-lobe', { axial: false, ...options }));
      expect(text).not.toMatch(/even background/);
      expect(text).toMatch(/outside the peak departed from an even spread/);
    },
  );

  test.each([0, 30])('is called even if it is, when rounded to %d°', async (step) => {
    const angles = [
      ...vonMisesDegrees(new Random('even'), 300, 90, 10),
      ...indices(200).map((i) => 1.8 * i),
    ];
    const result = await fitLists([
      angles.map((angle) => (step ? (step * Math.round(angle / step)) % 360 : angle)),
    ]);
    expect(textOf(result)).toMatch(/over an even background/);
  });
});
