// How long the answer may be.

export const BUDGET = {
  headlineWords: 25,
  sentenceWords: 36,
  namesInSentence: 4,
  sentences: 5,
  words: 110,
};

/** A quoted name counts as one. */
export const wordsIn = (text: string): number =>
  text.replace(/“[^”]*”/g, 'name').split(/\s+/).length;

export const namesIn = (text: string): number => text.split('“').length - 1;
