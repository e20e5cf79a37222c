// The paper's two simulation studies, and the options that narrow or change them.
import { indices } from '../numerics/arrays';
import { checkOptions, defaultsOf, type OptionSpecs } from '../options/option-spec';
import { BURN_IN_PER_THIN, FIT_OPTIONS } from '../options/options';
import { byChoosing, InputError } from '../options/problem';
import { SAMPLER_NAMES, type SamplerName } from '../samplers/names';
import { counted } from '../text/phrases';
import { paperThin } from './paper';

export const STUDY_LEVEL = 0.95;
const REPLICATIONS = 2000;
const GIBBS_REPLICATIONS = 100;
/** The paper leaves Gibbs out at this concentration, where it does not mix. */
const GIBBS_KAPPA_LIMIT = 32;
const MOST_CELLS = 2000;

interface CommonOptions {
  groups: number[];
  n: number[];
  kappa: number[];
  replications?: number;
  draws: number;
  seed: number;
  cores?: number;
}

export interface StudyOptions extends CommonOptions {
  sampler: SamplerName[];
  means?: number[];
  thin?: number;
}

export interface TermsOptions extends CommonOptions {
  gibbsTerms: number;
}

const COMMON: OptionSpecs<CommonOptions> = {
  groups: {
    type: 'integer',
    many: 'commas',
    min: 1,
    max: 100,
    default: [1, 3],
    placeholder: 'LIST',
    label: 'Groups',
    help: 'numbers of groups',
  },
  n: {
    type: 'integer',
    many: 'commas',
    min: 2,
    max: 100_000,
    default: [10, 30, 100],
    placeholder: 'LIST',
    label: 'Angles in each group',
    help: 'sample sizes of each group',
  },
  kappa: {
    type: 'number',
    many: 'commas',
    min: 0,
    max: 1e6,
    default: [0.1, 4, 32],
    placeholder: 'LIST',
    label: 'True κ',
    help: 'true concentrations',
  },
  replications: {
    type: 'integer',
    min: 1,
    max: 1e6,
    placeholder: 'N',
    label: 'Replications',
    unset: `${REPLICATIONS}; Gibbs ${GIBBS_REPLICATIONS}`,
    help: `data sets in each cell; ${REPLICATIONS} unless given, or ${GIBBS_REPLICATIONS} for Gibbs`,
  },
  draws: {
    ...FIT_OPTIONS.draws,
    min: 20,
    max: 1e6,
    default: 10_000,
    help: 'kept draws in the one chain',
  },
  seed: FIT_OPTIONS.seed,
  cores: {
    type: 'integer',
    min: 1,
    max: 256,
    placeholder: 'N',
    label: 'Cores',
    unset: 'all',
    help: 'cores to use; all unless given. The results do not depend on it',
  },
};

export const STUDY_OPTIONS: OptionSpecs<StudyOptions> = {
  ...COMMON,
  sampler: {
    type: 'choice',
    many: 'commas',
    choices: SAMPLER_NAMES,
    default: ['exact', 'metropolis', 'rejection'],
    placeholder: 'LIST',
    label: 'Samplers',
    help: 'samplers to run; gibbs is slow',
  },
  means: {
    type: 'number',
    many: 'commas',
    min: -360,
    max: 360,
    placeholder: 'LIST',
    label: 'True means (°)',
    unset: '20, 40, 60 …',
    help: 'true means in degrees; 20, 40, 60 and so on unless given',
  },
  thin: {
    ...FIT_OPTIONS.thin,
    default: undefined,
    unset: 'as in the paper',
    help: 'keep every Nth iteration; as in the paper unless given',
  },
};

export const TERMS_OPTIONS: OptionSpecs<TermsOptions> = {
  ...COMMON,
  kappa: { ...COMMON.kappa, default: [0.1, 1, 4, 8, 16, 32] },
  replications: {
    ...COMMON.replications,
    default: GIBBS_REPLICATIONS,
    help: 'data sets in each cell',
  },
  gibbsTerms: { ...FIT_OPTIONS.gibbsTerms, default: 40, help: 'terms of the series to try' },
};

export const resolveOptions = <Values>(specs: OptionSpecs<Values>, given: object): Values =>
  ({ ...defaultsOf(specs), ...checkOptions(specs, given) }) as Values;

/** All that one replication needs, apart from its number. */
export interface Cell {
  groups: number;
  n: number;
  kappa: number;
  /** In degrees. */
  means: number[];
  sampler: SamplerName;
  replications: number;
  draws: number;
  thin: number;
  burnIn: number;
  seed: number;
  terms?: number;
}

const distinct = <Value>(values: Value[]): Value[] => [...new Set(values)];

function scenarios(
  { groups, n, kappa }: CommonOptions,
  means?: number[],
): Pick<Cell, 'groups' | 'n' | 'kappa' | 'means'>[] {
  if (groups.length * n.length * kappa.length > MOST_CELLS)
    throw new InputError(
      `That design has more than ${MOST_CELLS} cells.`,
      byChoosing('List fewer numbers of groups', 'groups'),
      byChoosing('List fewer sizes', 'n'),
      byChoosing('List fewer concentrations', 'kappa'),
    );
  if (means && means.length < Math.max(...groups))
    throw new InputError(
      `The design has up to ${Math.max(...groups)} groups, but only ${counted(means.length, 'mean')}.`,
      byChoosing('Give one mean for each group', 'means'),
    );
  return distinct(groups).flatMap((count) =>
    distinct(n).flatMap((size) =>
      distinct(kappa).map((concentration) => ({
        groups: count,
        n: size,
        kappa: concentration,
        means: indices(count).map((j) => means?.[j] ?? (20 * (j + 1)) % 360),
      })),
    ),
  );
}

export function studyCells(options: StudyOptions): Cell[] {
  const { draws, seed } = options;
  if (options.sampler.length === 0)
    throw new InputError('No sampler is chosen. Choose at least one.');
  const cells = scenarios(options, options.means).flatMap((scenario) =>
    distinct(options.sampler).flatMap((sampler) => {
      const gibbs = sampler === 'gibbs';
      const thin = sampler === 'exact' ? 1 : (options.thin ?? (gibbs ? paperThin(scenario) : 1));
      const replications = options.replications ?? (gibbs ? GIBBS_REPLICATIONS : REPLICATIONS);
      return gibbs && scenario.kappa >= GIBBS_KAPPA_LIMIT
        ? []
        : [
            {
              ...scenario,
              sampler,
              replications,
              draws,
              thin,
              burnIn: BURN_IN_PER_THIN * thin,
              seed,
            },
          ];
    }),
  );
  if (cells.length === 0)
    throw new InputError(
      `That design has no cells: Gibbs is left out from κ = ${GIBBS_KAPPA_LIMIT} up, as in the paper.`,
      byChoosing('Give a smaller κ', 'kappa'),
      byChoosing('Choose another sampler', 'sampler'),
    );
  return cells;
}

export function termsCells(options: TermsOptions): Cell[] {
  const { draws, seed, replications = GIBBS_REPLICATIONS, gibbsTerms: terms } = options;
  return scenarios(options).map((scenario) => ({
    ...scenario,
    sampler: 'gibbs',
    replications,
    draws,
    thin: 1,
    burnIn: BURN_IN_PER_THIN,
    seed,
    terms,
  }));
}
