// Writes a set of files so that a failure leaves none half written, and loses neither the old nor
// the new.
import { type Document, figuresIn } from '../document/document';
import { figureSvg } from '../figures/svg/figure-svg';
import { InputError } from '../options/problem';
import { quoted, quotedList } from '../text/phrases';
import { markdownOf } from './markdown';

/** One folder of some file system. Names are relative to it, with / between their parts. */
export interface Folder<Content> {
  /** Says whether it had to be made. */
  makeFolder(name: string): Promise<boolean>;
  write(name: string, content: Content): Promise<void>;
  /** Nothing has the new name, so nothing is deleted. */
  rename(from: string, to: string): Promise<void>;
  kindOf(name: string): Promise<'file' | 'folder' | null>;
  remove(name: string): Promise<void>;
}

export interface OutputFile<Content = string> {
  name: string;
  content: Content;
}

/** The figures come first, so that the report appears only once all that it links to is there. */
export function reportFiles(document: Document, reportName: string): OutputFile[] {
  const folder = `${reportName.replace(/\.(md|markdown)$/i, '')}-figures`;
  return [
    ...figuresIn(document).map((figure) => ({
      name: `${folder}/${figure.id}.svg`,
      content: figureSvg(figure),
    })),
    { name: reportName, content: markdownOf(document, folder) },
  ];
}

export function cannotWrite(name: string, cause: string): InputError {
  return new InputError(
    `${quoted(name)} could not be written: ${cause}. Choose another place, or make room there, and try again.`,
  );
}

const CAUSES: Record<string, string> = {
  ENOSPC: 'the disk is full',
  EACCES: 'permission was denied',
  EPERM: 'permission was denied',
  NoPermissions: 'permission was denied',
  EROFS: 'the disk is read-only',
  ENOENT: 'its folder does not exist',
  FileNotFound: 'its folder does not exist',
  EISDIR: 'a folder has that name',
  FileIsADirectory: 'a folder has that name',
  EEXIST: 'a file has the name of its folder',
  ENOTDIR: 'a file has the name of its folder',
  FileExists: 'a file has the name of its folder',
};

/**
 * Windows will not move a file that Excel has open. VS Code passes that on with no code of its own.
 */
function isHeld({ code = '', message }: NodeJS.ErrnoException): boolean {
  return (
    ['EBUSY', 'EPERM', 'NoPermissions'].includes(code) ||
    /EBUSY|EPERM|busy or locked/i.test(message)
  );
}

const causeOf = ({ code = '', message }: NodeJS.ErrnoException): string => CAUSES[code] ?? message;

async function writeParts<Content>(
  folder: Folder<Content>,
  files: OutputFile<Content>[],
  suffix: string,
): Promise<void> {
  const made: string[] = [];
  let current = '';
  try {
    for (current of new Set(
      files.flatMap(({ name }) =>
        name.includes('/') ? [name.slice(0, name.lastIndexOf('/'))] : [],
      ),
    )) {
      if (await folder.makeFolder(current)) made.push(current);
    }
    for (const { name, content } of files) {
      if ((await folder.kindOf(name)) === 'folder')
        throw cannotWrite(name, 'a folder has that name');
      made.push((current = name) + suffix);
      await folder.write(name + suffix, content);
    }
  } catch (error) {
    for (const name of made.reverse()) await folder.remove(name).catch(() => undefined);
    throw error instanceof InputError
      ? error
      : cannotWrite(current, causeOf(error as NodeJS.ErrnoException));
  }
}

/** The old files are moved aside, and deleted only once all the new ones stand in their places. */
async function putInPlace<Content>(
  folder: Folder<Content>,
  names: string[],
  suffix: string,
): Promise<void> {
  const moved: [from: string, to: string][] = [];
  const aside = (name: string): string => `${name}${suffix}.old`;
  const replaced: string[] = [];
  let current = '';
  const move = async (from: string, to: string): Promise<void> => {
    await folder.rename(from, to);
    moved.push([from, to]);
  };
  try {
    for (current of names) {
      if (await folder.kindOf(current))
        await move(current, aside(current)).then(() => replaced.push(current));
    }
    for (current of names) await move(current + suffix, current);
  } catch (error) {
    const stranded: string[] = [];
    for (const [from, to] of moved.reverse())
      await folder.rename(to, from).catch(() => stranded.push(to));
    const fault = error as NodeJS.ErrnoException;
    const cause = isHeld(fault)
      ? 'another program has it open, or it is protected. Close it there'
      : `${causeOf(fault)}. Choose another place`;
    const old = stranded.length
      ? `These could not be moved back: ${quotedList(stranded)}`
      : 'Nothing was replaced';
    throw new InputError(
      `${quoted(current)} could not be written: ${cause}, and try again. ${old}, and the new ${names.length > 1 ? 'files were' : 'file was'} kept with the ending ${quoted(suffix)}.`,
    );
  }
  for (const name of replaced) await folder.remove(aside(name)).catch(() => undefined);
}

export async function saveTogether<Content>(
  folder: Folder<Content>,
  files: OutputFile<Content>[],
): Promise<void> {
  const suffix = `.${Math.random().toString(36).slice(2, 8)}.part`;
  await writeParts(folder, files, suffix);
  await putInPlace(
    folder,
    files.map(({ name }) => name),
    suffix,
  );
}
