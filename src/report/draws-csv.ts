import type { Fit } from '../analysis/analysis';
import { furtherDraws } from '../engines/parameters';
import { offsetsToDirections } from '../engines/sampling';
import { csvCell } from '../text/cells';

const VALUES_PER_CHUNK = 20_000;

/** In chunks, since a long run makes more text than a string can hold. */
export function* drawsCsv({
  draws,
  model,
  analysis,
}: Pick<Fit, 'draws' | 'model' | 'analysis'>): Generator<string> {
  const { groups, input } = analysis.samples;
  const { slopes, variation } = furtherDraws(draws, analysis.engine);
  const further = [...slopes, ...variation];
  const named = (symbol: string): string[] =>
    groups.map(({ name }) => csvCell(`${symbol}[${name}]`));
  yield `${['chain', 'draw', ...(model.separate ? named('kappa') : ['kappa']), ...named('mu'), ...further.map(({ name }) => csvCell(name))].join(',')}\n`;
  const rowsPerChunk = Math.ceil(VALUES_PER_CHUNK / groups.length);
  for (const [chain, { length }] of draws.kappa[0].entries()) {
    for (let from = 0; from < length; from += rowsPerChunk) {
      const part = (chains: Float64Array[]): Float64Array =>
        chains[chain].slice(from, from + rowsPerChunk);
      const columns = [
        ...draws.kappa.map(part),
        ...draws.offsets.map((chains, j) =>
          offsetsToDirections(part(chains), model.updated[j].direction, input),
        ),
        ...further.map(({ chains }) => part(chains)),
      ];
      yield Array.from(
        columns[0],
        (_, i) => `${chain + 1},${from + i + 1},${columns.map((column) => column[i]).join(',')}\n`,
      ).join('');
    }
  }
}
