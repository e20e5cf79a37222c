// Does each of two factors matter, and does the effect of one depend on the other?
import type { Question } from '../question';
import { type EffectClaim, effectClaims, type InteractionClaim } from './claims';
import { interactionFigure } from './figure';
import { testEffects } from './test';
import { viewEffects } from './view';
import { effectsMethods, wordEffect, wordInteraction } from './words';

export const effects: Question<EffectClaim | InteractionClaim> = {
  test: testEffects,
  claims: effectClaims,
  words: (claim, say) =>
    claim.kind === 'effect' ? wordEffect(claim, say) : wordInteraction(claim, say),
  methods: effectsMethods,
  figures: ({ result }) => [interactionFigure(result)],
  view: viewEffects,
};
