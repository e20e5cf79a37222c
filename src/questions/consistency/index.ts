// Do subjects hold their own course, and do they hold it better in some groups than in others?
import type { Question } from '../question';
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

export const consistency: Question<ConsistencyClaim> = {
  test: testConsistency,
  claims: consistencyClaims,
  words: wordConsistency,
  methods: consistencyMethods,
  figures: (fit) => [consistencyFigure(fit)],
  view: viewConsistency,
};

export const ownCourse: Question<OwnCourseClaim> = {
  claims: ownCourseClaims,
  words: wordOwnCourse,
  methods: ownCourseMethods,
};
