// All that can be shown of a fit. The panel has a tab for each part, and the report chooses.
import { paragraph, type Section, withUnitInHeaders } from '../document/document';
import { TOPICS } from '../questions/topics';
import { labelled } from '../result/labels';
import { isCurrent, type StoredResult, versionOf } from '../result/stored';
import { unitWord } from '../wording/format-angle';
import { checksSection } from './checks-section';
import { diagnosticsSection } from './diagnostics-section';
import { differencesSections } from './differences-section';
import { estimatesSection } from './estimates-section';
import type { FitFigures } from './fit-figures';
import { methodsSection, resultsSections } from './methods-section';

const outdated = (result: StoredResult): string =>
  `This answer was stored by version ${versionOf(result)}, which used other tests. Fit the data again before you quote it.`;

function answerSection(result: StoredResult): Section {
  const [headline, ...rest] = result.answer;
  return {
    id: 'answer',
    title: 'Answer',
    blocks: [
      { kind: 'lead', text: headline },
      ...(rest.length ? [{ kind: 'list' as const, items: rest }] : []),
      ...(isCurrent(result) ? [] : [paragraph(outdated(result))]),
    ],
  };
}

/** Names are shortened to `longestName`, except in the paragraphs for a paper. */
export function fitSections(
  stored: StoredResult,
  figures: FitFigures,
  longestName?: number,
): Section[] {
  const [result, whole] = [labelled(stored, longestName), labelled(stored)];
  const views = TOPICS.map((topic, i) => topic.view?.(result, figures.byTopic[i] ?? []) ?? {});
  const unit = unitWord(result.input);
  const sections = [
    answerSection(result),
    estimatesSection(result, figures, views),
    ...views.flatMap((view) => view.sections ?? []),
    ...differencesSections(result, views),
    ...(figures.subjects.length
      ? [{ id: 'subjects', title: 'Subjects', blocks: figures.subjects }]
      : []),
    checksSection(result, figures),
    diagnosticsSection(result, figures),
    ...resultsSections(whole),
    methodsSection(whole),
  ];
  if (!unit) return sections;
  return sections.map((section) => ({
    ...section,
    blocks: section.blocks.map((block) => withUnitInHeaders(block, unit)),
  }));
}
