// The first of the data sets behind docs/methods.md. With 600, the sampling error of a 5% rate is
// 0.9 points.
import { describe, expect, test } from 'vitest';
import { compiled } from '../compiled';
import { expectWithin } from '../helpers';

const { groups, designs, slopes } = await compiled('verdict/all-rates.ts');
const { claimRates, FALSE_CLAIMS, TRUE_CLAIMS } = groups;

const quick = (designs) => designs.filter((design) => !design.slow);

test.each(quick(FALSE_CLAIMS))('a false claim is made at most 8% of the time: $name', (design) => {
  expect(claimRates(design, 600).verdict).toBeLessThanOrEqual(0.08);
});

test.each(quick(TRUE_CLAIMS))('a true one is usually found: $name', (design) => {
  expect(claimRates(design, 300).verdict).toBeGreaterThanOrEqual(design.atLeast);
});

test.each(quick(designs.FALSE_CLAIMS))(
  'so too with subjects, series and factors: $name',
  async (design) => {
    expect((await designs.designRates(design, 400)).verdict).toBeLessThanOrEqual(0.08);
  },
);

test.each(quick(designs.TRUE_CLAIMS))('and a true one is found: $name', async (design) => {
  expect((await designs.designRates(design, 150)).verdict).toBeGreaterThanOrEqual(design.atLeast);
});

describe('with a covariate', () => {
  // Three standard errors either side of 5%, so that a rule which is too bold fails, and so does
  // one which is too timid.
  test.each(quick(slopes.FALSE_CLAIMS))(
    'a false claim is made about 5% of the time: $name',
    async (design) => {
      expectWithin((await slopes.slopeRates(design, 1000)).verdict, 0.05, 0.021);
    },
  );

  test.each(quick(slopes.TRUE_CLAIMS))('a true one is usually found: $name', async (design) => {
    expect((await slopes.slopeRates(design, 300)).verdict).toBeGreaterThanOrEqual(design.atLeast);
  });
});
