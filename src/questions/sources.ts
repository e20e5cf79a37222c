// Publications that the report cites. A source that only one file cites is in that file.
import { sort } from 'd3-array';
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
export const BOX = source(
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

export const BARTLETT = source(
  ['Bartlett, M. S.'],
  1937,
  'Properties of sufficiency and statistical tests. Proceedings of the Royal Society of London A 160, 268–282',
);
export const BENJAMINI = source(
  ['Benjamini, Y.', 'Hochberg, Y.'],
  1995,
  'Controlling the false discovery rate: a practical and powerful approach to multiple testing. Journal of the Royal Statistical Society B 57, 289–300',
);
export const LAZARUS = source(
  ['Lazarus, E.', 'Lewis, D. J.', 'Stock, J. H.', 'Watson, M. W.'],
  2018,
  'HAR inference: recommendations for practice. Journal of Business & Economic Statistics 36, 541–559',
);
export const MAAG = source(
  ['Maag, U. R.'],
  1966,
  'A k-sample analogue of Watson’s U² statistic. Biometrika 53, 579–583',
);
export const ROWCLIFFE = source(
  ['Rowcliffe, J. M.', 'Kays, R.', 'Kranstauber, B.', 'Carbone, C.', 'Jansen, P. A.'],
  2014,
  'Quantifying levels of animal activity using camera trap data. Methods in Ecology and Evolution 5, 1170–1179',
);
export const SEARLE = source(
  ['Searle, S. R.'],
  1987,
  'Linear Models for Unbalanced Data. Wiley, New York',
);
export const WELCH = source(
  ['Welch, B. L.'],
  1951,
  'On the comparison of several mean values: an alternative approach. Biometrika 38, 330–336',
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
