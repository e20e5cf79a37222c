// False claims and power with subjects, series and two factors, as the table of docs/methods/validation.md.
import { designRates, FALSE_CLAIMS, TRUE_CLAIMS } from '../verdict/design-rates';
import { checkedPercent, percent } from './timing';

const SETS = 2000;

export async function designs() {
  console.log(
    '\n| The data | The claim is | Verdict | With the rows declared independent |\n| --- | --- | ---: | ---: |',
  );
  for (const design of [...FALSE_CLAIMS, ...TRUE_CLAIMS]) {
    const { verdict, naive } = await designRates(design, SETS, design.claim !== 'consistency');
    console.log(
      `| ${design.name} | ${TRUE_CLAIMS.includes(design)} | ${checkedPercent(verdict, design)} | ${percent(naive)} |`,
    );
  }
}
