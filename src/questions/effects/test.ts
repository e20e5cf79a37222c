import { factorSets } from '../../design/terms';
import type { EffectComparison } from '../../engines/comparisons';
import type { Fitted } from '../../engines/engine';
import { type Scale, toSpan, wrapSigned } from '../../numerics/circle';
import { NO_ESTIMATE } from '../../result/estimate';
import { type EffectGrounds, NO_TEST, testVerdict } from '../../result/result';
import { VERDICT_LEVEL } from '../../statistics/levels';
import type { Fields, Inquiry } from '../topic';

function groundsOf(effect: EffectComparison, flat: Fitted, scale: Scale): EffectGrounds {
  const { test, among, acting, steps } = effect;
  // Turns of about half a circle are all told the same way round.
  const first = wrapSigned(steps?.find((step) => step !== null) ?? 0);
  const inUnit = (step: number | null): number | null =>
    step === null ? null : toSpan(first + wrapSigned(step - first), scale);
  return {
    ...(test
      ? { ...test, ...effect.estimate(flat, VERDICT_LEVEL) }
      : { ...NO_TEST, ...NO_ESTIMATE }),
    ...(among && { among }),
    ...(steps && { acting, steps: steps.map(inUnit) }),
  };
}

export function testEffects({ analysis, fitted, settings }: Inquiry): Fields {
  const { samples, withheld, design, engine } = analysis;
  const { factors } = design;
  const untested = { ...design, uncomputed: engine.uncomputed, effects: [], acting: 1, steps: [] };
  if (factors.length === 0 || engine.uncomputed)
    return { effects: [], verdict: { grounds: { design: factors.length ? untested : null } } };
  const compared = analysis.comparisons().effects();
  const effects = compared.map((effect) =>
    groundsOf(effect, analysis.flat().fitted, samples.input),
  );
  const uncomputed = compared.flatMap(({ untestable }) => untestable ?? []).at(-1) ?? null;
  const { acting = 1, steps = [] } = factors.length === 2 ? effects[2] : {};
  return {
    effects: factorSets(factors.length).map((own, i) => ({
      factors: own.map((factor) => factors[factor].name),
      verdict: testVerdict(effects[i]) ?? 'withheld',
      p: effects[i].p,
      ...compared[i].estimate(fitted, settings.level),
    })),
    verdict: {
      grounds: {
        design: { ...untested, ...(!withheld && { effects, acting, steps, uncomputed }) },
      },
    },
  };
}
