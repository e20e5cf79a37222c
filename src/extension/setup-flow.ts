// When a panel shows its set-up screen, and what a program that ran the fit command gets meanwhile.
import type { Guessed, Setup } from '../input/setup/setup';
import type { Choices } from '../options/options';
import type { Question } from '../options/read-options';
import type { Result } from '../result/result';
import type { Reading } from '../worker/messages';
import type { FitContent } from './fit-content';

export interface OpenScreen {
  setup: Setup;
  /** The options and the reading that the screen started from. Its answers change these. */
  choices: Choices;
  guessed: Guessed | null;
  /** The fit of the guess. It is never shown or stored, but a program can export it. */
  guess?: FitContent;
}

export class SetupFlow {
  screen: OpenScreen | null = null;
  private readonly asked = new Set<string>();
  private readonly waiting: ((result?: Result) => void)[] = [];

  /** A question that the user has left unanswered keeps its warning, and is not asked again. */
  newQuestionIn({ questions }: Reading): Question | null {
    return questions.find(({ prompt }) => !this.asked.has(prompt)) ?? null;
  }

  open(screen: OpenScreen, question: Question | null): void {
    this.screen = screen;
    if (question) this.asked.add(question.prompt);
  }

  forgetQuestions(): void {
    this.asked.clear();
  }

  /** Resolves when the user's answers give a result, or with nothing if they never do. */
  nextResult(): Promise<Result | undefined> {
    return new Promise((resolve) => this.waiting.push(resolve));
  }

  release(result?: Result): void {
    for (const resolve of this.waiting.splice(0)) resolve(result);
  }
}
