// False alarms and power of the three checks, for docs/methods/validation.md.
import { alarmRates, CODES, FAULTS, ROUNDED_DESIGNS, TRUE_DESIGNS } from '../analysis/alarm-rates';

const SETS = 4000;
const percent = (rate) => `${(100 * rate).toFixed(1)}%`;

export function alarms() {
  for (const [title, designs] of [
    ['True von Mises data', TRUE_DESIGNS],
    ['The same, rounded', ROUNDED_DESIGNS],
  ]) {
    const rates = designs.map((design) => ({
      key: design.key,
      ...alarmRates({ ...design, sets: SETS }),
    }));
    for (const code of CODES) {
      const worst = rates.reduce((a, b) => (b[code] > a[code] ? b : a));
      console.log(
        `${title}: ${code} fires on ${percent(rates.reduce((total, rate) => total + rate[code], 0) / rates.length)} on average, at most ${percent(worst[code])} (${worst.key})`,
      );
    }
  }
  for (const { code, name, angle } of FAULTS) {
    const power = [10, 30, 100].map(
      (n) =>
        `${percent(alarmRates({ key: name, groups: 2, n, sets: SETS, angle })[code])} at n = ${n}`,
    );
    console.log(`Power of ${code}, ${name}: ${power.join(', ')}`);
  }
}
