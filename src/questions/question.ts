// The contract for a question that a researcher can ask. It builds on the fields of its topics. Only
// `ask` and `figures` see the data, so a stored result still gives its report.
import type { Fit } from '../analysis/analysis';
import type { Samples } from '../design/samples';
import type { Traits } from '../engines/engine';
import type { Figure } from '../figures/figure';
import type { Settings } from '../options/options';
import type { Asked, Findings } from '../result/result';
import type { StoredResult } from '../result/stored';
import type { ClaimOf, Facts } from './claim';
import type { Phrases } from './phrases';
import type { Citations } from './sources';
import type { Fields, Inquiry, Topic, View } from './topic';

export interface Question {
  /** The topics that answer it. The findings of all other topics are only “also noticed”. */
  topics: Topic[];
  /** True if its text quotes the fitted means, so that Methods must describe their model. */
  quotesMeans: boolean;
  /** Throws if the data or the options cannot answer it. Returns the settings that it needs. */
  prepare?(samples: Samples, settings: Settings, traits: Traits): Partial<Settings> | void;
  /** `found` holds the fields of every topic. */
  ask(inquiry: Inquiry, found: Topical): Omit<Asked, 'question'> & { fields?: Fields };
  /**
   * Statements, the most important first. The first sentence of each must stand alone, and the very
   * first answers the question.
   */
  words(asked: Asked, say: Phrases): string[][];
  methods(asked: Asked, say: Phrases, cite: Citations): string[];
  /** True if its own text makes another topic's claim needless or misleading. */
  replaces?(claim: ClaimOf<string>, facts: Facts): boolean;
  figures?(fit: Fit): (Figure | null)[];
  view?(asked: Asked, result: StoredResult, figures: Figure[]): View;
}

/** The fields that the topics' tests give. */
export type Topical = Pick<Findings, 'groups' | 'contrasts' | 'effects' | 'slopes' | 'verdict'>;
