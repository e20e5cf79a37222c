// The data files of statistics programs, which cannot be read, and how each program saves a CSV.
import { extname } from 'node:path';
import { byHand, InputError } from '../../options/problem';

/** R compresses its files, so only their names show what they are. */
const FORMATS = [
  {
    name: 'an R workspace',
    extensions: ['.rdata', '.rda'],
    signature: /^RD[AX][23]\n/,
    advice:
      'In R, run name <- load(file.choose()); write.csv(get(name[1]), "data.csv", row.names = FALSE)',
  },
  {
    name: 'an R object',
    extensions: ['.rds'],
    signature: /^X\n\0\0\0/,
    advice: 'In R, run write.csv(readRDS(file.choose()), "data.csv", row.names = FALSE)',
  },
  {
    name: 'a MATLAB file',
    extensions: ['.mat'],
    signature: /^MATLAB \d\.\d MAT-file/,
    advice:
      'In MATLAB, load it and run writetable(T, "data.csv") for a table T, or writematrix(A, "data.csv") for an array A',
  },
  {
    name: 'an SPSS file',
    extensions: ['.sav', '.zsav'],
    signature: /^\$FL[23]/,
    advice: 'In SPSS, choose File > Export > CSV Data',
  },
  {
    name: 'a Stata file',
    extensions: ['.dta'],
    signature: /^<stata_dta>/,
    advice: 'In Stata, run export delimited using data.csv',
  },
];

/** `start` holds the file's first bytes. */
export function refuseOtherPrograms(fileName: string, start: Buffer): void {
  const opening = start.toString('latin1', 0, 200);
  const isBinary = /[^\P{Cc}\s]/u.test(opening);
  const format = FORMATS.find(
    ({ signature, extensions }) =>
      signature.test(opening) || (isBinary && extensions.includes(extname(fileName).toLowerCase())),
  );
  if (format)
    throw new InputError(
      `This is ${format.name}, which must be saved as CSV first.`,
      byHand(format.advice),
    );
}
