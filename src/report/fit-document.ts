import { filesText } from '../data/file-line';
import { type FitFigures, NO_FIGURES } from '../figures/fit-figures';
import { filesOf, isCurrent, type StoredResult } from '../result/stored';
import { checksSection } from './checks-section';
import { diagnosticsSection } from './diagnostics-section';
import { differencesSections } from './differences-section';
import { type Document, paragraph, type Section } from './document';
import { estimatesSection } from './estimates-section';
import { inputSection, warningSections } from './input-text';
import { methodsSection, resultsSections } from './methods-section';
import { overlapSections } from './overlap-section';

const OUTDATED =
  'This answer was stored by an earlier version, whose rule could claim too much. The estimates stand. Fit the data again before you quote it.';

function summarySections(result: StoredResult, figures: FitFigures): Section[] {
  const [headline, ...rest] = result.answer;
  return [
    inputSection(result.input),
    {
      id: 'answer',
      title: 'Answer',
      blocks: [
        { kind: 'lead', text: headline },
        ...(rest.length ? [{ kind: 'list' as const, items: rest }] : []),
        ...(isCurrent(result) ? [] : [paragraph(OUTDATED)]),
      ],
    },
    ...warningSections(result.warnings),
    estimatesSection(result, figures),
    ...overlapSections(result, figures),
  ];
}

const titleOf = ({ input }: StoredResult): string =>
  `Von Mises groups${input.file === null ? '' : `: ${filesText(filesOf(input))}`}`;

/** What was read, the answer, the warnings and the estimates. */
export const summaryDocument = (result: StoredResult): Document => ({
  title: titleOf(result),
  sections: summarySections(result, NO_FIGURES),
});

export function fitDocument(result: StoredResult, figures: FitFigures = NO_FIGURES): Document {
  return {
    title: titleOf(result),
    sections: [
      ...summarySections(result, figures),
      ...differencesSections(result, figures),
      diagnosticsSection(result, figures),
      checksSection(result, figures),
      methodsSection(result),
      ...resultsSections(result),
    ],
  };
}
