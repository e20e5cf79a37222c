import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import MarkdownIt from 'markdown-it';
import { expect, test } from 'vitest';
import { consistencyFigure } from '../../src/figures/consistency';
import { figuresOf } from '../../src/figures/fit-figures';
import { fitDataset } from '../../src/fit/fit';
import { fitFile, toMarkdown } from '../../src/index';
import { drawsCsv } from '../../src/report/draws-csv';
import { fitDocument } from '../../src/report/fit-document';
import { markdownOf } from '../../src/report/markdown';
import { reportFiles } from '../../src/report/save';
import {
  fitted,
  fitText,
  fixturePath,
  HOSTILE_NAMES,
  hostileCsv,
  QUICK,
  read,
  simulated,
} from '../helpers';

const markdown = new MarkdownIt({ html: true });
const tagsIn = (html) =>
  [...new Set([...html.matchAll(/<(\w+)/g)].map((match) => match[1]))].sort();
const hostileFit = async () => fitDataset(await read(hostileCsv(), {}, '<i>*a*</i>.csv'), QUICK);
const filesOf = (fit, name = 'report.md') =>
  reportFiles(fitDocument(fit.result, figuresOf(fit)), name);

test('the report holds every part, cites the paper, and links only to files that come with it', () => {
  const files = filesOf(
    fitted(simulated(1, 20, [20, 40, 60], 4), { prior: '0,1,2', sampler: 'rejection' }),
    'my (first) report.md',
  );
  const html = markdown.render(files.at(-1).content);
  for (const heading of [
    'What was read',
    'Answer',
    'Estimates',
    'Differences',
    'Diagnostics',
    'Checks',
    'Methods',
  ])
    expect(html).toContain(`<h2>${heading}</h2>`);
  expect(html).toContain('Mulder and Klugkist');
  expect(
    [...html.matchAll(/<img src="([^"]+)"/g)].map((match) => decodeURIComponent(match[1])),
  ).toEqual(files.slice(0, -1).map((file) => file.name));
  expect(files.map((file) => file.name)).toContain('my (first) report-figures/prior.svg');
  expect(html).not.toMatch(/NaN|undefined|null/);
});

test('users’ text stays text in the report, its figures and their names', async () => {
  const files = filesOf(await hostileFit());
  const html = markdown.render(files.at(-1).content);
  for (const name of HOSTILE_NAMES)
    expect(html).toContain(`<td>${markdown.utils.escapeHtml(name)}</td>`);
  expect(tagsIn(html)).toEqual([
    'code',
    'details',
    'em',
    'h1',
    'h2',
    'img',
    'li',
    'p',
    'pre',
    'strong',
    'summary',
    'table',
    'tbody',
    'td',
    'th',
    'thead',
    'tr',
    'ul',
  ]);
  expect(html).not.toContain('<img src=x');
  for (const { name, content } of files.slice(0, -1)) {
    expect(name).toMatch(/^report-figures\/[a-z\d-]+\.svg$/);
    expect(['circle', 'desc', 'g', 'path', 'rect', 'svg', 'text', 'title']).toEqual(
      expect.arrayContaining(tagsIn(content)),
    );
  }
});

test('any text comes out of a Markdown renderer as it went in', () => {
  const texts = fc
    .array(
      fc.constantFrom(
        ...'a 1 . ) * _ ` ~ [ ] ( ! < > & amp; # | \\ - + = : / $ @'.split(' '),
        ' b',
      ),
      { minLength: 1, maxLength: 12 },
    )
    .map((parts) => parts.join('').trim());
  fc.assert(
    fc.property(texts, (text) => {
      const blocks = [
        { kind: 'paragraph', text },
        { kind: 'list', items: [text] },
        { kind: 'table', title: 't', columns: [{ title: 'c', isText: true }], rows: [[text]] },
        { kind: 'figure', figure: { id: 'f', title: `μ[${text}]`, description: 'd' } },
      ];
      const html = markdown.render(
        markdownOf({ title: 't', sections: [{ id: 's', title: text, blocks }] }),
      );
      expect(html).toMatch(/<p><img src="\.\/f\.svg" alt="[^"]*"><\/p>/);
      for (const tag of ['h2', 'p', 'li', 'td'])
        expect(html).toContain(`<${tag}>${markdown.utils.escapeHtml(text)}</${tag}>`);
    }),
    { seed: 1, numRuns: 3000 },
  );
});

test('no cell of the draws can start a formula, whatever a spreadsheet splits on', async () => {
  const [header, ...rows] = [...drawsCsv(await hostileFit())].join('').trim().split('\n');
  const cells = header
    .match(/"(?:[^"]|"")*"|[^,;]+/g)
    .map((cell) => cell.replace(/^"(.*)"$/, '$1').replaceAll('""', '"'));
  expect(cells).toEqual(['chain', 'draw', 'kappa', ...HOSTILE_NAMES.map((name) => `mu[${name}]`)]);
  expect(rows).toHaveLength(QUICK.draws);
});

test('with thirty groups, most of the report is folded away', () => {
  const report = filesOf(
    fitted(
      simulated(
        1,
        10,
        Array.from({ length: 30 }, (_, j) => 5 * j),
        4,
      ),
      QUICK,
    ),
  ).at(-1).content;
  const unfolded = report.replace(/<details>.*?<\/details>/gs, '');
  expect(unfolded.match(/^\| g\d+ − /gm)).toHaveLength(30);
  expect(report.match(/^\| g\d+ − /gm)).toHaveLength(30 + 435);
});

test('the count of the pairs adds up, and each row’s verdict agrees with its p', async () => {
  const report = toMarkdown(await fitFile(fixturePath('cases/tried/pairs-do-not-add-up.csv')));
  expect(report).toContain(
    'The verdicts on the 15 pairs: differ, 8; not shown, 2; not comparable, 5.',
  );
  const many = toMarkdown(await fitFile(fixturePath('cases/tried/twenty-equal.csv')));
  expect(many).not.toContain('may differ');
});

test('consistency within subjects is in the answer, a table, the Methods and a figure that joins each subject', async () => {
  const whole = await fitText(
    readFileSync(fixturePath('cases/tried/precision-within-subjects.csv')),
    { subject: 'bee' },
  );
  expect(toMarkdown(whole.result)).toMatch(
    /less consistent in “dim” than in “bright”.*\| dim +\| +0\.70 \|.*\| Consistency .*differ.*mean cosine between two of its angles/s,
  );
  const { series } = consistencyFigure(whole).plots[0];
  expect(series.map(({ kind, x }) => `${kind} of ${x.length}`)).toEqual([
    ...new Array(20).fill('line of 2'),
    'points of 20',
    'points of 20',
  ]);
});
