import { type Severity, severityOf, shownWarnings } from '../options/warning';
import type { StoredResult } from '../result/stored';

/** A message ends with its remedies as flags, which a report's reader has no use for. */
function causeIn(message: string): string {
  const unquoted = message.replace(/“[^”]*”/g, (quote) => '”'.repeat(quote.length));
  const flag = unquoted.search(/\s--[a-z]/);
  const end = flag < 0 ? -1 : unquoted.lastIndexOf('. ', flag);
  return end < 0 ? message : message.slice(0, end + 1);
}

export const warningTexts = (warnings: StoredResult['warnings'], severity?: Severity): string[] =>
  shownWarnings(warnings)
    .filter((warning) => !severity || severityOf(warning) === severity)
    .map(({ message }) => causeIn(message));
