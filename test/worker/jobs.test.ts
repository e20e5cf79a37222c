// What the editor asks, and what it knows before it fits.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runJob } from '../../src/worker/jobs';
import { fixturePath, PIGEONS, ROOT } from '../helpers';

const example = (name) => readFileSync(join(ROOT, 'media/examples', name), 'utf8');
const run = (kind, text, choices = {}) =>
  runJob(
    { kind, request: { sources: [{ name: 'a.csv', text }], stamp: text, choices } },
    () => undefined,
  );
const fit = async (text, choices) => (await run('fit', text, { draws: 50, ...choices })).result;

const BIRDS = readFileSync(PIGEONS, 'utf8');
const SURVEY = example('simulated-camera-survey.csv');

test.each(
  [
    ['several groups', BIRDS, {}, 'means'],
    ['one group', BIRDS, { group: [] }, 'orientation'],
    ['errors', BIRDS, { kind: 'error' }, 'spread'],
    ['times of day', SURVEY, {}, 'distributions'],
    ['a named test', BIRDS, { test: 'equal-kappa' }, 'spread'],
    ['a question of the user’s', BIRDS, { question: ['peaks'] }, 'peaks'],
  ].map(([name, text, choices, question]) => ({ name, text, choices, question })),
)(
  'for $name the editor asks $question, and the command says so',
  async ({ text, choices, question }) => {
    const { plan, command } = await fit(text, choices);
    expect(plan.questions).toEqual([question]);
    expect(command).toContain(`--question ${question}`);
    expect(command).not.toContain('--overlap');
  },
);

test('exploring asks nothing, and gives times of day their overlap', async () => {
  const { plan, command } = await fit(SURVEY, { question: [] });
  expect(plan.questions).toEqual([]);
  expect(command).toContain('--overlap');
  expect(command).not.toContain('question');
});

test('reading alone tells whether the guess has rivals, and whether its angles vary', async () => {
  const flies = readFileSync(fixturePath('cases/tried/sex-or-genotype.csv'), 'utf8');
  expect(await run('read', BIRDS)).toMatchObject({ hasRivals: false, guessed: { isUnfit: false } });
  expect((await run('read', flies)).hasRivals).toBe(true);
  expect((await run('read', 'bearing\n100\n100\n100\n')).guessed.isUnfit).toBe(true);
});
