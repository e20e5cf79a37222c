// Does each factor matter, and does its effect depend on the others?
import type { Topic } from '../topic';
import { type EffectClaim, effectClaims } from './claims';
import { interactionFigure } from './figure';
import { testEffects } from './test';
import { viewEffects } from './view';
import { effectsMethods, wordEffect } from './words';

export const effects: Topic<EffectClaim> = {
  test: testEffects,
  claims: effectClaims,
  words: wordEffect,
  methods: effectsMethods,
  figures: ({ result }) => [interactionFigure(result)],
  view: viewEffects,
};
