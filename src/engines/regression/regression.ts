// The posterior of some groups and their slopes: its peaks, and draws from it.
import { bulkEffectiveSize } from '../../draws/diagnostics';
import { concatenate, indices, mean, sum } from '../../numerics/arrays';
import { Random } from '../../numerics/random';
import { type Settings, settingsOf } from '../../options/options';
import { runRegressionChain } from '../../samplers/regression';
import { spreadStart } from '../../samplers/run-chain';
import { tunedProposal } from '../../samplers/slope-proposal';
import { ERROR_RATE } from '../../statistics/levels';
import { AdjustedSums } from '../../statistics/regression/adjusted-sums';
import { Deviance, TIGHTEST, type Weighting } from '../../statistics/regression/deviance';
import type { Observed } from '../../statistics/regression/observed';
import { climb, findPeaks, type Peak, stepsTo } from '../../statistics/regression/peaks';
import type { Fitted } from '../engine';
import type { Model } from '../model';
import { type Draws, refuseExcess } from '../sampling';

/** The chains start from a proposal that is already tuned, so they need little. */
export const SLOPES_BURN_IN = 50;
/**
 * The run that a verdict's intervals come from, whatever the user's own. It is also the default.
 */
const FIXED_RUN = settingsOf({ sampler: 'rejection', burnIn: SLOPES_BURN_IN });
/** Of the kept draws. The default run promises a quarter. */
const AIMED_ESS = { least: 0.28, aim: 0.5 };
/** Proposals in one iteration. Each may visit every row, so a long file gets fewer. */
const MOST_TRIES = { ever: 200, always: 10, rowsVisited: 20_000 };
const MOST_RUNS = 4;
/** An independence sampler that accepts this often has mixed. */
const AMPLE_ACCEPTANCE = 0.8;
const FEWEST_DRAWS_JUDGED = 1000;
/** In standard deviations of the main peak. A nearer one is only a shoulder. */
const RIVALS_APART = 8;

export interface Landscape {
  deviance: Deviance;
  /** The highest first. */
  peaks: Peak[];
}

export class Regression {
  /** At the main peak, with one κ. */
  readonly beta: number[];
  /** No scatter is left. */
  readonly isPerfect: boolean;
  private readonly sums: AdjustedSums;
  readonly unweighted: Landscape;
  private readonly landscapes = new Map<string, Landscape>();
  /** The last run, and those of the verdict. */
  private runs: { key: string; isFixed: boolean; draws: Draws }[] = [];

  constructor(groups: Observed[]) {
    this.sums = new AdjustedSums(groups);
    const deviance = new Deviance(this.sums, { separate: false, shares: groups.map(() => 1) });
    this.unweighted = { deviance, peaks: findPeaks(deviance) };
    this.landscapes.set(JSON.stringify(deviance.weighting), this.unweighted);
    this.beta = this.unweighted.peaks[0].beta;
    const resultants = deviance.resultantsAt(this.beta);
    this.isPerfect = resultants.every(({ gap, size }) => gap < 10 * TIGHTEST * size);
    this.sums.expandAround(this.beta, deviance.concentrations(resultants)[0]);
  }

  landscape({ separate, shares }: Weighting): Landscape {
    const key = JSON.stringify({ separate, shares });
    const known = this.landscapes.get(key);
    if (known) return known;
    const deviance = new Deviance(this.sums, { separate, shares });
    const peaks = this.unweighted.peaks
      .map(({ beta }) => climb(deviance, beta))
      .sort((a, b) => a.deviance - b.deviance);
    this.landscapes.set(key, { deviance, peaks });
    return { deviance, peaks };
  }

  /** `model` is that of the adjusted angles. Its sizes say what each group's rows count for. */
  weightingOf({ separate, updated }: Model): Weighting {
    return { separate, shares: updated.map(({ size }, j) => size / this.sums.sizes[j]) };
  }

  /** True if so many draws lie on a distant peak that one interval would describe neither. */
  hasRivalPeak(fitted: Fitted): boolean {
    const [main, ...others] = this.landscape(this.weightingOf(fitted.model)).peaks;
    const distance = (from: Peak, beta: number[]): number => Math.hypot(...stepsTo(from, beta));
    const rivals = others.filter(({ beta }) => distance(main, beta) > RIVALS_APART);
    if (rivals.length === 0) return false;
    const columns = fitted.draws().slopes.map(concatenate);
    const isAway = (beta: number[]): boolean =>
      distance(main, beta) > RIVALS_APART / 2 &&
      rivals.some((rival) => distance(rival, beta) < distance(main, beta));
    const away = columns[0].map((_, i) => Number(isAway(columns.map((column) => column[i]))));
    return mean(away) > ERROR_RATE / 2;
  }

  draws(model: Model, settings: Settings, onProgress?: (share: number) => void): Draws {
    const runOf = ({ sampler, chains, draws, thin, burnIn, seed, kappaStart }: Settings): string =>
      String([sampler, chains, draws, thin, burnIn, seed, kappaStart]);
    const key = JSON.stringify([this.weightingOf(model), runOf(settings)]);
    const known = this.runs.find((run) => run.key === key);
    if (known) return known.draws;
    const draws = this.drawAnew(model, settings, onProgress);
    this.runs = [
      ...this.runs.filter(({ isFixed }) => isFixed),
      { key, isFixed: runOf(settings) === runOf(FIXED_RUN), draws },
    ];
    return draws;
  }

  /** If the slopes mix badly, the run is made again with more proposals in each iteration. */
  private drawAnew(model: Model, settings: Settings, onProgress?: (share: number) => void): Draws {
    refuseExcess(model, settings, this.beta.length);
    const { chains, seed } = settings;
    const { deviance, peaks } = this.landscape(this.weightingOf(model));
    const { proposal, efficiency } = tunedProposal(deviance, peaks);
    const rows = sum(this.sums.groups.map(({ angles }) => angles.length));
    const mostTries = Math.min(
      MOST_TRIES.ever,
      Math.max(MOST_TRIES.always, Math.floor(MOST_TRIES.rowsVisited / rows)),
    );
    let tries = Math.min(mostTries, Math.ceil(0.75 / efficiency) || mostTries);
    for (let run = 1; ; run++) {
      const target = { deviance, posteriors: model.posteriors, proposal, tries };
      const runs = indices(chains).map((chain) => {
        const starts = model.posteriors.map(
          (posterior) => settings.kappaStart ?? spreadStart(posterior, chain, chains),
        );
        return runRegressionChain(
          target,
          settings,
          starts,
          new Random(seed, 'slopes', chain),
          (share) => onProgress?.((chain + share) / chains),
        );
      });
      const byChain = (part: 'kappa' | 'offsets' | 'slopes'): Float64Array[][] =>
        runs[0][part].map((_, i) => runs.map((each) => each[part][i]));
      const acceptance = mean(runs.map((each) => each.acceptance));
      const draws = {
        kappa: byChain('kappa'),
        offsets: byChain('offsets'),
        slopes: byChain('slopes'),
        acceptance,
        largestTerm: null,
      };
      const kept = chains * settings.draws;
      if (
        acceptance > AMPLE_ACCEPTANCE ||
        kept < FEWEST_DRAWS_JUDGED ||
        run === MOST_RUNS ||
        tries === mostTries
      )
        return draws;
      const share = Math.min(...draws.slopes.map((slope) => bulkEffectiveSize(slope) ?? 1)) / kept;
      if (share >= AIMED_ESS.least) return draws;
      tries = Math.min(mostTries, Math.ceil((tries * AIMED_ESS.aim) / share));
    }
  }
}
