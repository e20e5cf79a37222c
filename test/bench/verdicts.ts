// False claims and power of the verdict, beside Watson-Williams, as the tables of docs/methods/validation.md.
import { claimRates, FALSE_CLAIMS, TRUE_CLAIMS } from '../verdict/claim-rates';
import { checkedPercent, percent } from './timing';

const SETS = 2000;

export function verdicts() {
  for (const [title, designs] of [
    ['False claim', FALSE_CLAIMS],
    ['True claim', TRUE_CLAIMS],
  ]) {
    console.log(
      `\n| The data | ${title} | Verdict | Watson-Williams |\n| --- | --- | ---: | ---: |`,
    );
    for (const design of designs) {
      const { verdict, watsonWilliams } = claimRates(design, SETS);
      console.log(
        `| ${design.name} | ${design.claim ?? 'differ'} | ${checkedPercent(verdict, design)} | ${percent(watsonWilliams)} |`,
      );
    }
  }
}
