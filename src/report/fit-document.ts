import type { Result } from '../analysis/result';
import { NO_FIGURES, type FitFigures } from '../figures/fit-figures';
import { checksSection } from './checks-section';
import { diagnosticsSection } from './diagnostics-section';
import { differencesSections } from './differences-section';
import type { Document, Section } from './document';
import { estimatesSection } from './estimates-section';
import { inputSection, warningSections } from './input-text';
import { methodsSection } from './methods-section';

function summarySections(result: Result, figures: FitFigures): Section[] {
  const [headline, ...rest] = result.answer;
  return [
    inputSection(result.input),
    {
      id: 'answer',
      title: 'Answer',
      blocks: [{ kind: 'lead', text: headline }, ...(rest.length ? [{ kind: 'list' as const, items: rest }] : [])],
    },
    ...warningSections(result.warnings),
    estimatesSection(result, figures),
  ];
}

const titleOf = ({ input }: Result): string => `Von Mises groups${input.file === null ? '' : `: ${input.file}`}`;

/** What was read, the answer, the warnings and the estimates. */
export const summaryDocument = (result: Result): Document => ({ title: titleOf(result), sections: summarySections(result, NO_FIGURES) });

export function fitDocument(result: Result, figures: FitFigures = NO_FIGURES): Document {
  return {
    title: titleOf(result),
    sections: [
      ...summarySections(result, figures),
      ...differencesSections(result, figures),
      diagnosticsSection(result, figures),
      checksSection(result, figures),
      methodsSection(result),
    ],
  };
}
