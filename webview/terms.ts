/** Headings of the glossary, and the titles of the columns that each explains. */
export const TERMS: Record<string, RegExp> = {
  interval: /% interval$/,
  'mean-resultant-length': /^R̄$/,
  consistency: /^Own R̄$/,
  concentration: /κ$/,
  oriented: /^Oriented$/,
  subject: /^Subjects$/,
  turn: /^Paired$/,
  shape: /^(Shape|Peak|Share)$/,
  overlap: /^(Overlap|Estimator|U²)$/,
  'bayes-factor': /^Bayes factor$/,
  'p-value': /^(V test )?p$/,
  verdict: /^Verdict$/,
  'expected-direction': /^(Deviation|Reading)$/,
  slope: /^For each unit$/,
  diagnostics: /ESS|^R-hat$|^MCSE$/,
};

export const termOf = (title: string): string | undefined =>
  Object.keys(TERMS).find((term) => TERMS[term].test(title));
