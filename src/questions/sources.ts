// Publications that Methods cites. Those that only one question cites are in its words.ts.
import { sort } from 'd3-array';
import type { Plan } from '../result/plan';
import { joinWithAnd } from '../text/phrases';

export interface Source {
  /** As a citation names them. */
  authors: string;
  year: number;
  /** The entry in the list of references. */
  reference: string;
}

/** `authors` holds each as “Surname, I.”, and `work` the title and where it appeared. */
export function source(authors: string[], year: number, work: string): Source {
  const surnames = authors.map((author) => author.split(',')[0]);
  return {
    authors: surnames.length > 2 ? `${surnames[0]} et al.` : joinWithAnd(surnames),
    year,
    reference: `${joinWithAnd(authors)} (${year}). ${work}.`,
  };
}

export const BATSCHELET = source(
  ['Batschelet, E.'],
  1981,
  'Circular Statistics in Biology. Academic Press, London',
);
const BOX = source(
  ['Box, G. E. P.', 'Tiao, G. C.'],
  1973,
  'Bayesian Inference in Statistical Analysis. Addison-Wesley, Reading, MA',
);
export const HOLM = source(
  ['Holm, S.'],
  1979,
  'A simple sequentially rejective multiple test procedure. Scandinavian Journal of Statistics 6, 65–70',
);
export const MULDER_2015 = source(
  ['Mulder, K. T.', 'Klugkist, I.'],
  2015,
  'Extending Bayesian analysis of circular data to comparison of multiple groups. arXiv:1505.02556',
);
export const MULDER_2017 = source(
  ['Mulder, K.', 'Klugkist, I.'],
  2017,
  'Bayesian estimation and hypothesis tests for a circular generalized linear model. Journal of Mathematical Psychology 80, 4–14',
);
export const RIDOUT = source(
  ['Ridout, M. S.', 'Linkie, M.'],
  2009,
  'Estimating overlap of daily activity patterns from camera trap data. Journal of Agricultural, Biological, and Environmental Statistics 14, 322–337',
);
export const WATSON_1962 = source(
  ['Watson, G. S.'],
  1962,
  'Goodness-of-fit tests on a circle. II. Biometrika 49, 57–63',
);
export const WATSON_1983 = source(
  ['Watson, G. S.'],
  1983,
  'Statistics on Spheres. Wiley, New York',
);

/** Writes citations, and keeps the list of what was cited. */
export class Citations {
  private readonly cited = new Set<Source>();

  /** “(Holm 1979)” */
  of(work: Source): string {
    this.cited.add(work);
    return `(${work.authors} ${work.year})`;
  }

  /** “(1979)”, for a sentence that names the authors itself. */
  year(work: Source): string {
    this.cited.add(work);
    return `(${work.year})`;
  }

  get references(): string[] {
    const key = ({ authors, year }: Source): string => `${authors} ${year}`;
    return sort(this.cited, key).map(({ reference }) => reference);
  }
}

/** All the questions that use this test describe it in the same words, so Methods says it once. */
export const contourSentence = ({ engine }: Plan, cite: Citations): string =>
  `${engine === 'mixed' ? 'The model’s' : 'Their'} p-values are posterior probabilities beyond the credible contour through zero ${cite.of(BOX)}.`;
