import { LEAST_ESS, MOST_RHAT } from '../analysis/checks/convergence';
import {
  type Block,
  type Column,
  figureBlocks,
  foldedIfLong,
  forPanel,
  paragraph,
  type Section,
} from '../document/document';
import type { Diagnostics } from '../draws/diagnostics';
import { spreadName } from '../engines/parameters';
import type { StoredResult } from '../result/stored';
import { SAMPLER_TITLES } from '../samplers/names';
import { counted, withCommas } from '../text/phrases';
import { inDecimals, spanText } from '../wording/format-angle';
import { fixed, orAbsent, percent, significant } from '../wording/format-number';
import type { FitFigures } from './fit-figures';

const UNFOLDED_FIGURES = 4;

export const ESS_COLUMN: Column = {
  title: 'ESS',
  help: `The effective sample size: how many independent draws these are worth. It should be ${LEAST_ESS} or more.`,
};
export const RHAT_COLUMN: Column = {
  title: 'R-hat',
  help: `Compares the chains. Above ${MOST_RHAT}, they disagree.`,
};
export const rhatText = (rhat: number | null): string => orAbsent(rhat, (value) => fixed(value, 3));

function runText({
  sampler: { name, chains, draws, burnIn, thin, seed, acceptance, largestTerm },
  slopes,
}: StoredResult): string {
  const run = `${SAMPLER_TITLES[name]} sampler: ${counted(chains, 'chain')} of ${counted(draws, 'draw')}, seed ${seed}`;
  if (name === 'exact')
    return `${run}. The estimates come from quadrature and have no Monte Carlo error; these figures describe only the draws.`;
  const term =
    largestTerm === null
      ? ''
      : ` The highest term of the series that was needed was ${largestTerm}.`;
  const accepted =
    acceptance === null
      ? ''
      : ` Acceptance rate ${slopes?.length ? 'of the slopes ' : ''}${percent(Number(acceptance.toFixed(3)))}.`;
  return `${run}, burn-in ${withCommas(burnIn)}, thinning ${thin}.${accepted}${term}`;
}

export function diagnosticsSection(result: StoredResult, figures: FitFigures): Section {
  const { kappa, groups, input, variation, slopes = [] } = result;
  const row = (
    name: string,
    { ess, essTail, rhat, mcse }: Diagnostics,
    errorText: (error: number) => string,
  ): string[] => [
    name,
    orAbsent(ess, withCommas),
    orAbsent(essTail, withCommas),
    rhatText(rhat),
    orAbsent(mcse, errorText),
  ];
  const kappas =
    kappa && result.model.kappa === 'common'
      ? [{ name: 'κ', kappa }]
      : groups.flatMap((group) =>
          group.kappa ? [{ name: `κ[${group.name}]`, kappa: group.kappa }] : [],
        );
  const [asNumber, asAngle] = [
    (error: number): string => significant(error, 2),
    (error: number): string => spanText(error, error, inDecimals(input)),
  ];
  const deviations = [
    ...(['subjects', 'cells', 'rows'] as const).map((level) => ({
      name: `sd[${level}]`,
      sd: variation?.[level],
    })),
    ...slopes.map(({ covariate, spread }) => ({ name: spreadName(covariate), sd: spread })),
  ];
  const rows = [
    ...kappas.map((each) => row(each.name, each.kappa, asNumber)),
    ...deviations.flatMap(({ name, sd }) => (sd ? [row(name, sd, asAngle)] : [])),
    ...(variation ? [row('repeatability', variation.repeatability, asNumber)] : []),
    ...slopes.map((slope) => row(`slope[${slope.covariate}]`, slope, asAngle)),
    ...groups.map(({ name, mu }) => row(`μ[${name}]`, mu, asAngle)),
  ];
  const blocks: Block[] = [
    paragraph(runText(result)),
    foldedIfLong(
      {
        kind: 'table',
        title: 'Convergence',
        rows,
        columns: [
          { title: 'Parameter', isText: true },
          ESS_COLUMN,
          { title: 'Tail ESS', help: 'The same, for the ends of the interval.' },
          RHAT_COLUMN,
          {
            title: 'MCSE',
            help: 'The Monte Carlo standard error: how much the mean of the draws would vary with the seed.',
          },
        ],
      },
      `Convergence of ${counted(rows.length, 'parameter')}`,
    ),
    ...figureBlocks(figures.chains.slice(0, UNFOLDED_FIGURES)),
    ...forPanel([
      ...figures.chains.slice(UNFOLDED_FIGURES).map((figure): Block => ({
        kind: 'folded',
        title: figure.title,
        blocks: figureBlocks([figure]),
      })),
      ...(figures.chains.length > 0 && figures.chains.length < rows.length
        ? [paragraph('Later groups are not plotted. Save the draws as CSV to plot them.')]
        : []),
    ]),
  ];
  // Exact estimates do not rest on the draws, so a report has nothing to diagnose.
  return {
    id: 'diagnostics',
    title: 'Diagnostics',
    blocks: result.sampler.name === 'exact' ? forPanel(blocks) : blocks,
  };
}
