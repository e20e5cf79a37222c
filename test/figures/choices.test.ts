// What the user chooses for the circular plot.
import { expect, test } from 'vitest';
import { circularFigures } from '../../src/figures/circular';
import { figureSvg } from '../../src/figures/svg/figure-svg';
import { figuresOf } from '../../src/report/fit-figures';
import { codesOf, expectRelative, expectWithin, fitted, named, QUICK, simulated } from '../helpers';

const GROUPS = simulated(1, 25, [0, 40, 200], 4);
const figuresWith = (options, groups = GROUPS) =>
  circularFigures(fitted(groups, { ...QUICK, ...options }));
const marksIn = ({ dials }) => dials.flatMap(({ groups }) => groups);

test.each([
  [{}, [1, 3], true],
  [{ plotLayout: 'apart' }, [3], true],
  [{ plotData: 'rose' }, [3], false],
  [{ plotData: 'rose', plotLayout: 'overlaid' }, [1], false],
])('%j gives figures of %j dials', (options, dials, hasDots) => {
  const figures = figuresWith(options);
  expect(figures.map((figure) => figure.dials.length)).toEqual(dials);
  for (const { dots, sectors } of marksIn(figures[0]))
    expect([dots.length > 0, sectors.length > 0]).toEqual([hasDots, !hasDots]);
});

test('dots that are asked for, where there are too many, each stand for several and say so', () => {
  const [figure] = figuresWith(
    { plotData: 'dots' },
    named([[...new Array(180).fill(0), ...new Array(20).fill(90), 45]]),
  );
  expect(marksIn(figure)[0].dots).toHaveLength(18 + 2 + 1);
  expect(figure.description).toContain('up to 10 observations');
});

test('only the chosen parts are drawn and described', () => {
  const [bare] = figuresWith({ plotShow: '' });
  expect(marksIn(bare)[0]).toMatchObject({
    arrows: [],
    curve: [],
    arcs: [],
    posteriors: [],
    critical: null,
  });
  expect(bare.description).toBe('Each dot is one observation.');
});

test('Rayleigh’s circle lies at the critical value', () => {
  // By another approximation than ours: z = K − (K² − 2K)/4n, with K = −log 0.05.
  const { critical } = marksIn(figuresWith({ plotShow: 'rayleigh' })[0])[0];
  expectWithin(25 * critical ** 2, 2.966, 0.005);
});

test('the posterior of a mean holds 95% of its area over the interval', () => {
  const {
    posteriors: [points],
    arcs: [{ from, to }],
  } = marksIn(figuresWith({ plotShow: 'intervals,posterior' })[0])[1];
  const step = points[1].angle - points[0].angle;
  const inside = ({ angle }) =>
    Math.max(0, Math.min(to, angle + step / 2) - Math.max(from, angle - step / 2)) / step;
  const area = (weight) => points.reduce((total, point) => total + point.height * weight(point), 0);
  expectWithin(area(inside) / area(() => 1), 0.95, 0.005);
});

test('groups keep their colours in any order, and a label may hold anything', () => {
  const [{ legend }] = figuresWith({ plotOrder: ['g3'], plotLabel: ['g1=a = <b>'] });
  expect(legend.map(({ colour, label, count }) => `${colour} ${label} (${count})`)).toEqual([
    'group-2 g3 (n = 25)',
    'group-0 a = <b> (n = 25)',
    'group-1 g2 (n = 25)',
  ]);
});

test('a name that no group has gets a warning, and no choice changes a number', () => {
  const [plain, styled] = [{}, { plotOrder: ['g9'], plotColours: 'black' }].map(
    (options) => fitted(GROUPS, { ...QUICK, ...options }).result,
  );
  expect(codesOf(styled)).toContain('unused-name');
  expect({ ...styled, warnings: [] }).toEqual({ ...plain, warnings: [] });
});

test.each([85, 120, 175])(
  'at %i mm the type is 8 points, and black and white has no colour',
  (plotWidth) => {
    for (const svg of figuresWith({ plotWidth, plotColours: 'black', expected: 0 }).map(
      figureSvg,
    )) {
      const [, width, units, type] =
        /width="([\d.]+)mm".*?viewBox="0 0 ([\d.]+).*?font-size="(\d+)"/.exec(svg);
      expect(Number(width)).toBe(plotWidth);
      expectRelative((((type * width) / units) * 72) / 25.4, 8, 1e-3);
      expect(svg.match(/#[\da-f]{6}/g).filter((colour) => !/^#(..)\1\1$/.test(colour))).toEqual([]);
    }
  },
);

test('many groups get one picture of their means, which does not jump at north', () => {
  const [
    {
      plots: [{ x, y }],
    },
  ] = figuresOf(fitted(simulated(2, 30, [340, 350, 0, 10, 20, 30], 50), QUICK)).means;
  expect(y.ticks).toHaveLength(6);
  expect(x.max - x.min).toBeLessThan(90);
});
