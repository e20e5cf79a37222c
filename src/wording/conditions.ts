// The tests that rows had to pass, in words.
import { group as groupBy } from 'd3-array';
import { quotedColumn } from '../text/column-title';
import { joinWithAnd, quoted } from '../text/phrases';

const RELATIONS: Record<string, string> = {
  '=': 'was',
  '==': 'was',
  '!=': 'was not',
  '<': 'was below',
  '<=': 'was at most',
  '>': 'was above',
  '>=': 'was at least',
};

/** Several values of one column are alternatives. */
export function conditionsText(where: string[]): string {
  const tests = where.map((test) => {
    const [, column = test, sign = '=', value = ''] =
      /^(.+?)(<=|>=|!=|==|=|<|>)(.*)$/s.exec(test) ?? [];
    const shown = sign.match(/[<>]/) ? value.trim() : quoted(value.trim());
    return { start: `${quotedColumn(column.trim())} ${RELATIONS[sign]}`, shown };
  });
  return joinWithAnd(
    Array.from(
      groupBy(tests, ({ start }) => start),
      ([start, some]) => `${start} ${some.map(({ shown }) => shown).join(' or ')}`,
    ),
  );
}
