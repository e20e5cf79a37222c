// A small picture of what each question looks for. None is drawn from the user's data.
import type { QuestionName } from '../src/text/question-names';
import { shape } from './dom';

type Hue = 'first' | 'second';
type Bump = [centre: number, width: number, height: number];

const [HALF_WIDTH, BASE, RADIUS] = [20, 14, 15];

const pointAt = (degrees: number, radius: number): number[] => [
  radius * Math.sin((degrees * Math.PI) / 180),
  -radius * Math.cos((degrees * Math.PI) / 180),
];

const rim = (): Element => shape('circle', { r: RADIUS, class: 'rim' });

function arrow(degrees: number, hue: Hue): Element {
  const [tip, left, right] = [
    pointAt(degrees, 11),
    pointAt(degrees - 24, 7),
    pointAt(degrees + 24, 7),
  ];
  return shape('path', { d: `M0,0L${tip}M${left}L${tip}L${right}`, class: `line ${hue}` });
}

const dots = (all: number[], hue: Hue): Element[] =>
  all.map((degrees) => {
    const [cx, cy] = pointAt(degrees, RADIUS);
    return shape('circle', { cx, cy, r: 1.9, class: `solid ${hue}` });
  });

const heightAt = (x: number, bumps: Bump[]): number =>
  bumps.reduce((sum, [at, width, top]) => sum + top * Math.exp(-(((x - at) / width) ** 2) / 2), 0);

function curve(hue: Hue, ...bumps: Bump[]): Element {
  const points = Array.from({ length: 2 * HALF_WIDTH + 1 }, (_, i) => i - HALF_WIDTH).map((x) => [
    x,
    BASE - heightAt(x, bumps),
  ]);
  const d = `M${-HALF_WIDTH},${BASE}L${points.join('L')}V${BASE}`;
  return shape('path', { d, class: `line area ${hue}` });
}

const bars = (...bumps: Bump[]): Element[] =>
  Array.from({ length: 10 }, (_, i) => {
    const x = 4 * i - HALF_WIDTH;
    const height = 2 + heightAt(x + 2, bumps);
    return shape('rect', { x, y: BASE - height, width: 3, height, class: 'solid first' });
  });

const PICTURES: Record<QuestionName, () => Element[]> = {
  orientation: () => [rim(), ...dots([0, 22, 40, 58, 82], 'first'), arrow(40, 'first')],
  means: () => [
    rim(),
    ...dots([-55, -35, -15], 'first'),
    ...dots([55, 75, 95], 'second'),
    arrow(-35, 'first'),
    arrow(75, 'second'),
  ],
  spread: () => [curve('second', [0, 9, 11]), curve('first', [0, 3, 27])],
  distributions: () => [curve('second', [2, 6, 17]), curve('first', [-10, 3, 25], [11, 3, 14])],
  peaks: () => bars([-10, 3.5, 25], [10, 4, 14]),
};

const lens = (): Element[] => [
  shape('circle', { cx: -3, cy: -3, r: 10, class: 'line first' }),
  shape('path', { d: 'M4.5,4.5L13,13', class: 'line first' }),
];

/** Without a question, the picture is of exploring. */
export const questionPicture = (name: QuestionName | undefined): Element =>
  shape(
    'svg',
    { viewBox: '-21 -18 42 36', class: 'sketch', 'aria-hidden': 'true' },
    ...(name ? PICTURES[name] : lens)(),
  );
