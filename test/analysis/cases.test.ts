// Whole files against values from the oracle. In `expect`, { near: [value, tolerance, period?] }
// stands for a number.
import { parseArgs } from 'node:util';
import { afterEach, expect, test, vi } from 'vitest';
import { fitFile, toMarkdown } from '../../src/index';
import { flagOf } from '../../src/options/flags';
import { OPTIONS } from '../../src/options/options';
import { codesOf, expectAngle, expectBrief, expectWithin, fixture, fixturePath } from '../helpers';
import { expectSameConclusions } from '../verdict/conclusions';

function optionsIn(args) {
  const flags = Object.entries(OPTIONS).map(([name, spec]) => [
    flagOf(name).slice(2),
    { name, type: spec.type === 'switch' ? 'boolean' : 'string', multiple: Boolean(spec.many) },
  ]);
  const negatives = flags.map(([flag]) => [`no-${flag}`, { type: 'boolean' }]);
  const { values } = parseArgs({
    args,
    strict: false,
    options: Object.fromEntries([...flags, ...negatives]),
  });
  return Object.fromEntries(
    flags.map(([flag, { name }]) => [name, values[`no-${flag}`] ? false : values[flag]]),
  );
}

afterEach(() => vi.unstubAllEnvs());

const isNamedAlike = (got, wanted) =>
  wanted.near
    ? Math.abs(got - wanted.near[0]) <= wanted.near[1]
    : ['name', 'from', 'to', 'code'].every((key) => !(key in wanted) || got[key] === wanted[key]);

function expectPart(got, wanted) {
  if (wanted?.near)
    return (wanted.near[2] ? expectAngle : expectWithin)(got ?? NaN, ...wanted.near);
  if (wanted?.oneOf) return expect(wanted.oneOf).toContain(got);
  if (wanted?.has)
    return wanted.has.forEach((part) =>
      expectPart(
        got.find((member) => isNamedAlike(member, part)),
        part,
      ),
    );
  if (wanted === null || typeof wanted !== 'object') return expect(got).toBe(wanted);
  if (Array.isArray(wanted)) expect(got).toHaveLength(wanted.length);
  for (const key of Object.keys(wanted)) expectPart(got[key], wanted[key]);
}

test.each(
  [
    'fit',
    'input',
    'answers',
    'verdicts',
    'files',
    'designs',
    'covariates',
    'findings',
    'columns',
    'shapes',
    'methods',
    'reading',
    'mixed',
    'derived',
    'asked',
  ].flatMap((suite) => fixture(`cases/${suite}.json`)),
)(
  '$name',
  async ({
    file,
    args,
    refuse,
    expect: wanted = {},
    warn = [],
    quiet = [],
    says,
    orRefuse,
    headline,
    told,
    untold,
    unsaid,
    env = {},
    report,
    sameAs,
  }) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value);
    if (env.TZ) expect(Intl.DateTimeFormat().resolvedOptions().timeZone).toBe(env.TZ);
    const fitOf = (files, defaults) =>
      fitFile(
        [files].flat().map((name) => fixturePath(`cases/${name}`)),
        { ...optionsIn(args), ...defaults },
      );
    const fitting = fitOf(file);
    if (refuse)
      return expect(fitting).rejects.toMatchObject({
        name: 'InputError',
        message: expect.stringMatching(new RegExp(refuse, 'i')),
      });
    const result = await fitting.catch((error) =>
      orRefuse && new RegExp(orRefuse, 'i').test(error.message) ? null : Promise.reject(error),
    );
    if (!result) return;
    expectPart(result, wanted);
    expectBrief(result);
    expect(codesOf(result)).toEqual(expect.arrayContaining(warn));
    expect(codesOf(result).filter((code) => quiet.includes(code))).toEqual([]);
    if (headline) expect(result.answer[0]).toMatch(new RegExp(headline, 'i'));
    if (told) expect(result.answer.join(' ')).toMatch(new RegExp(told, 'i'));
    if (untold) expect(result.answer.join(' ')).not.toMatch(new RegExp(untold, 'i'));
    if (unsaid)
      expect(result.warnings.map((warning) => warning.message).join()).not.toMatch(
        new RegExp(unsaid, 'i'),
      );
    if (sameAs) expectSameConclusions(await fitOf(sameAs), result);
    if (report) {
      const kappa = optionsIn(args).kappa ?? 'auto';
      const [front] = toMarkdown(await fitOf(file, { kappa })).split('## Appendix');
      const [results, methods] = ['Results', 'Methods'].map(
        (title) => front.split(`## ${title}\n\n`)[1]?.split('\n')[0],
      );
      for (const pattern of report.results ?? []) expect(results).toMatch(new RegExp(pattern, 'i'));
      for (const pattern of report.paper ?? [])
        expect(results + methods).not.toMatch(new RegExp(pattern, 'i'));
      for (const pattern of report.has ?? []) expect(front).toMatch(new RegExp(pattern, 'i'));
      for (const pattern of report.lacks ?? []) expect(front).not.toMatch(new RegExp(pattern, 'i'));
    }
    if (says) expect(result.warnings.map((warning) => warning.message).join()).toContain(says);
  },
);
