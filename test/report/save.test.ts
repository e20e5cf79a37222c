import { linkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { isSameLocalFile } from '../../src/report/same-file';
import { saveTogether } from '../../src/report/save';
import { scratchFolder } from '../helpers';

const OLD = { figures: 'folder', 'figures/a.svg': 'old figure', 'report.md': 'old report' };
const NEW = [
  { name: 'figures/a.svg', content: 'new figure' },
  { name: 'report.md', content: 'new report' },
];

/**
 * `faultIn` hears each step, and may give an error for it. As in VS Code, a rename onto a file
 * first deletes that file.
 */
async function saved(faultIn, before = OLD) {
  const disk = new Map(Object.entries(before));
  const attempt = (...step) => {
    const fault = faultIn(...step);
    if (fault) throw Object.assign(new Error('it failed'), fault);
  };
  const folder = {
    makeFolder: async (name) => !disk.has(name) && Boolean(disk.set(name, 'folder')),
    kindOf: async (name) =>
      disk.has(name) ? (disk.get(name) === 'folder' ? 'folder' : 'file') : null,
    async write(name, content) {
      disk.set(name, content.slice(0, 2));
      attempt('write', name);
      disk.set(name, content);
    },
    async rename(from, to) {
      disk.delete(to);
      attempt('rename', from);
      disk.set(to, disk.get(from)).delete(from);
    },
    remove: async (name) => void disk.delete(name),
  };
  const message = await saveTogether(folder, NEW).catch((error) => error.message);
  return { message, disk: Object.fromEntries(disk) };
}

test('a set of files replaces the old one, and leaves nothing else', async () => {
  expect(await saved(() => null)).toEqual({
    disk: { figures: 'folder', 'figures/a.svg': 'new figure', 'report.md': 'new report' },
  });
});

test('a failed write leaves what was there, and nothing else', async () => {
  const before = { 'report.md': 'old' };
  const { message, disk } = await saved(
    (step, name) => step === 'write' && name.startsWith('report') && { code: 'ENOSPC' },
    before,
  );
  expect(message).toMatch(/“report.md” could not be written: the disk is full/);
  expect(disk).toEqual(before);
});

test.each([1, 2, 3, 4])(
  'if rename %i fails, the old files stay in place and the new ones are kept',
  async (failing) => {
    let renames = 0;
    const { message, disk } = await saved(
      (step) => step === 'rename' && ++renames === failing && { code: 'EIO' },
    );
    const [, ending] = /kept with the ending “(.*)”/.exec(message);
    expect(disk).toEqual({
      ...OLD,
      ...Object.fromEntries(NEW.map(({ name, content }) => [name + ending, content])),
    });
  },
);

test('if every rename from some point on fails, nothing is lost, and the message says where it is', async () => {
  let renames = 0;
  const { message, disk } = await saved(
    (step) => step === 'rename' && ++renames > 2 && { code: 'EIO' },
  );
  expect(Object.values(disk).sort()).toEqual([
    'folder',
    'new figure',
    'new report',
    'old figure',
    'old report',
  ]);
  expect(message).toContain(Object.keys(disk).find((name) => disk[name] === 'old report'));
});

test.each([
  { code: 'EBUSY' },
  { code: 'EPERM' },
  { code: 'Unknown', message: 'EBUSY: resource busy or locked, rename' },
])('a file that is open elsewhere is to be closed: %j', async (fault) => {
  expect(
    (await saved((step, name) => step === 'rename' && name === 'report.md' && fault)).message,
  ).toMatch(/has it open.*Close it/);
});

test('a folder is never replaced by a file', async () => {
  const before = { ...OLD, 'report.md': 'folder' };
  expect(await saved(() => null, before)).toEqual({
    message: expect.stringContaining('a folder has that name'),
    disk: before,
  });
});

test('two names of one file are the same file, and a copy is not', async () => {
  const folder = scratchFolder();
  const [data, link, copy] = ['data.csv', 'link.csv', 'copy.csv'].map((name) => join(folder, name));
  for (const path of [data, copy]) writeFileSync(path, 'angle');
  linkSync(data, link);
  expect(
    await Promise.all([link, copy, `${copy}.gone`].map((path) => isSameLocalFile(data, path))),
  ).toEqual([true, false, false]);
});
