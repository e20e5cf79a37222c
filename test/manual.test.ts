// The manual is read inside the editor, where only its own pages exist.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { OPTIONS } from '../src/options/options';
import { flagOf } from '../src/options/flags';
import { USUAL_SEVERITY } from '../src/options/warning';
import { TERMS } from '../webview/terms';

const FOLDER = new URL('../docs/', import.meta.url);
const PAGES = readdirSync(FOLDER).filter((name) => name !== 'architecture.md');
const textOf = (page) => readFileSync(new URL(page, FOLDER), 'utf8');
const linksIn = (page) =>
  [...textOf(page).matchAll(/\]\(([^)]+)\)/g)].map(([, link]) =>
    link.startsWith('#') ? page + link : link,
  );
const anchorOf = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\d -]/gu, '')
    .replaceAll(' ', '-');
const PLACES = PAGES.flatMap((page) => [
  page,
  ...[...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) => `${page}#${anchorOf(heading)}`),
]);
const missing = (links) => links.filter((link) => !PLACES.includes(link));

test('every link leads to a page or a heading, and the contents list every page', () => {
  expect(missing(PAGES.flatMap(linksIn))).toEqual([]);
  expect([...linksIn('README.md'), 'README.md'].sort()).toEqual(PAGES.toSorted());
});

test('every warning and term that the panel links to has its heading', () => {
  expect(missing(Object.keys(USUAL_SEVERITY).map((code) => `warnings.md#${code}`))).toEqual([]);
  expect(missing(Object.keys(TERMS).map((term) => `glossary.md#${term}`))).toEqual([]);
});

test('every option is listed', () => {
  const listed = textOf('command-line.md') + textOf('figures.md');
  expect(
    Object.keys(OPTIONS)
      .map(flagOf)
      .filter((flag) => !listed.includes(`\`${flag}`)),
  ).toEqual([]);
});
