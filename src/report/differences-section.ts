import { P_COLUMN, STATISTIC_COLUMN, VERDICT_LABELS } from '../document/columns';
import type { Block, Section } from '../document/document';
import type { TestRow, View } from '../questions/topic';
import { type StoredResult, withClaims } from '../result/stored';
import { orAbsent, probabilityText, statisticText } from '../wording/format-number';

function testsTable(tests: TestRow[]): Block {
  return {
    kind: 'table',
    title: 'Tests between the groups',
    note: tests.flatMap(({ note }) => note ?? []).join(' '),
    columns: [
      { title: 'Do they differ in', isText: true },
      { title: 'Test', isText: true },
      STATISTIC_COLUMN,
      P_COLUMN,
      { title: 'Finding', isText: true },
    ],
    rows: tests.map(({ aspect, method, test, p, verdict }) => [
      aspect,
      method,
      orAbsent(test, statisticText),
      orAbsent(p, probabilityText),
      verdict ? VERDICT_LABELS[verdict] : 'not tested',
    ]),
  };
}

export function differencesSections(result: StoredResult, views: View[]): Section[] {
  if (result.contrasts.length === 0) return [];
  const blocks = [
    ...views.flatMap((view) => view.differences ?? []),
    ...(withClaims(result) ? [testsTable(views.flatMap((view) => view.tests ?? []))] : []),
  ];
  return [{ id: 'differences', title: 'Differences', blocks }];
}
