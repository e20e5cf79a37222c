import type { MethodId } from '../result/result';
import { TEST_TITLES } from '../text/question-names';

/** What a sentence or a table calls each test. */
export const METHOD_NAMES: Record<MethodId, string> = {
  ...TEST_TITLES,
  'series-hotelling': 'Hotelling’s test',
  'series-t': 'one-sided t test',
  'welch-james': 'Welch–James test',
  'likelihood-ratio': 'likelihood-ratio test',
  'posterior-contour': 'posterior contour',
  'anova-type': 'ANOVA-type test',
  wald: 'Wald test',
};
