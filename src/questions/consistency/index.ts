// Do subjects hold their own course, and do they hold it better in some groups than in others?
import type { Topic } from '../topic';
import {
  type ConsistencyClaim,
  consistencyClaims,
  type OwnCourseClaim,
  ownCourseClaims,
} from './claims';
import { consistencyFigure } from './figure';
import { testConsistency } from './test';
import { viewConsistency } from './view';
import { consistencyMethods, ownCourseMethods, wordConsistency, wordOwnCourse } from './words';

export const consistency: Topic<ConsistencyClaim> = {
  test: testConsistency,
  claims: consistencyClaims,
  words: wordConsistency,
  methods: consistencyMethods,
  figures: (fit) => [consistencyFigure(fit)],
  view: viewConsistency,
};

export const ownCourse: Topic<OwnCourseClaim> = {
  claims: ownCourseClaims,
  words: wordOwnCourse,
  methods: ownCourseMethods,
};
