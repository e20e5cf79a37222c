// Does each covariate turn the mean, and by how much?
import type { Topic } from '../topic';
import { type SlopeClaim, slopeClaims } from './claims';
import { covariatesFigure } from './figure';
import { testSlopes } from './test';
import { viewSlopes } from './view';
import { slopesMethods, wordSlope } from './words';

export const slopes: Topic<SlopeClaim> = {
  test: testSlopes,
  claims: slopeClaims,
  words: wordSlope,
  methods: slopesMethods,
  figures: (fit) => [covariatesFigure(fit)],
  view: viewSlopes,
};
