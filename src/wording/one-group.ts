// The answer for a single group.
import { ERROR_RATE } from '../analysis/levels';
import { expectedPhrase, offPhrase, vTestText } from './expected';
import { factorText, pText } from './format-number';
import { leans, unclearSentences } from './orientation';
import { peaksPhrase } from './peaks';
import type { Telling, ToldGroup } from './telling';

function withoutDirection(telling: Telling, group: ToldGroup): string[] {
  const { log10BayesFactorDirected: factor, rayleighP } = group;
  const rayleigh = `Rayleigh ${pText(rayleighP)}`;
  const evidence = rayleighP < ERROR_RATE ? `${rayleigh}, but the Bayes factor for one is only ${factorText(factor ?? 0)}` : rayleigh;
  const lack = `${telling.lackOfDirection([group])} (${evidence})`;
  if (leans(group))
    return [
      `The ${telling.angles} lean toward ${expectedPhrase(telling)} (${vTestText([group])}).`,
      `Without that prediction, they would show ${lack}.`,
    ];
  const pull = group.expected ? [`No pull toward ${expectedPhrase(telling)} is shown (${vTestText([group])}).`] : [];
  return [`The ${telling.angles} show ${lack}.`, ...unclearSentences(telling), ...pull];
}

export function oneGroupSentences(telling: Telling): string[] {
  const [group] = telling.groups;
  const { noun } = telling;
  if (group.peaks) return [`The ${telling.angles} have two peaks, ${peaksPhrase(group, telling)}.`];
  if (group.oriented !== 'yes') return withoutDirection(telling, group);
  const rayleigh = `Rayleigh ${pText(group.rayleighP)}`;
  const place = `The mean ${noun} is ${telling.meanWithInterval(group)}.`;
  const oriented = `The ${telling.angles} have a preferred ${noun} (${rayleigh}).`;
  switch (group.expected?.verdict) {
    case 'toward':
      return [`The ${telling.angles} gather around ${expectedPhrase(telling)} (${vTestText([group])}).`, place];
    case 'off':
      return [
        `The mean ${noun} is ${offPhrase(group, telling, expectedPhrase(telling))}.`,
        `The ${telling.angles} gather around ${telling.meanWithInterval(group, rayleigh)}.`,
      ];
    case 'undirected':
      return [oriented, place, `The data show neither a pull toward ${expectedPhrase(telling)} nor a departure from it.`];
    default:
      return [oriented, place];
  }
}
