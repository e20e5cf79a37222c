import { resolveOptions, STUDY_OPTIONS, studyCells } from '../../src/study/design';
import { replicate, sampleReplication, simulatedPosterior } from '../../src/study/replicate';
import { bestOf, dist, node, report } from './timing';

export function study() {
  const run = (cores) => () =>
    node(dist('cli.js'), 'study', '--replications', '300', '--cores', String(cores));
  const [one, two] = bestOf(1, run(1), run(2));
  report('The study on two cores', one / two, 'times as fast as on one', 'at least 1.7');

  const indices = Array.from({ length: 60 }, (_, i) => i);
  for (const cell of studyCells(
    resolveOptions(STUDY_OPTIONS, {
      n: '30',
      kappa: '4',
      sampler: 'exact,metropolis,rejection,gibbs',
    }),
  )) {
    const replications = cell.sampler === 'gibbs' ? indices.slice(0, 2) : indices;
    const posteriors = replications.map((i) => simulatedPosterior(cell, i));
    const [whole, sampling] = bestOf(
      5,
      () => replications.map((i) => replicate(cell, i)),
      () => posteriors.map((posterior, i) => sampleReplication(posterior, cell, i)),
    );
    report(
      `A replication of ${cell.sampler}, J = ${cell.groups}`,
      whole / sampling,
      'times its sampling',
      'at most 1.5',
    );
  }
}
