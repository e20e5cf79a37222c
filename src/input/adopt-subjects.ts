// The editor goes further than the command line: it uses a column that is named as subjects without
// being told to.
import type { Dataset } from '../data/dataset';
import { InputError } from '../options/problem';
import type { ReadOptions } from '../options/read-options';

/** If the file cannot be fitted with those subjects, the first reading stands, with its warning. */
export async function adoptingSubjects(
  options: ReadOptions,
  read: (options: ReadOptions) => Promise<Dataset>,
): Promise<Dataset> {
  const first = await read(options);
  if (!first.namedSubjects) return first;
  const { column, reason } = first.namedSubjects;
  try {
    const adopted = await read({ ...options, subject: [column] });
    return {
      ...adopted,
      reading: adopted.reading && {
        ...adopted.reading,
        reasons: { ...adopted.reading.reasons, subject: reason },
      },
    };
  } catch (error) {
    if (error instanceof InputError) return first;
    throw error;
  }
}
