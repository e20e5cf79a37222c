// False claims and power with a covariate, as the table of docs/methods/validation.md.
import { FALSE_CLAIMS, slopeRates, TRUE_CLAIMS } from '../verdict/slope-rates';
import { checkedPercent, percent } from './timing';

const SETS = 1000;

export async function covariates() {
  console.log(
    '\n| The data | Claim | It is | Verdict | Without the covariate |\n| --- | --- | --- | ---: | ---: |',
  );
  for (const design of [...FALSE_CLAIMS, ...TRUE_CLAIMS]) {
    const { verdict, unadjusted } = await slopeRates(design, SETS, design.claim === 'differ');
    console.log(
      `| ${design.name} | ${design.claim} | ${TRUE_CLAIMS.includes(design)} | ${checkedPercent(verdict, design)} | ${percent(unadjusted)} |`,
    );
  }
}
