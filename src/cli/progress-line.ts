/**
 * Progress on standard error: one line that is rewritten in a terminal, and a rare new line in a
 * log. Quick runs show none.
 */
export class ProgressLine {
  private readonly interval = process.stderr.isTTY ? 200 : 15_000;
  private nextAt = performance.now() + Math.max(700, this.interval);
  private shown = false;

  show(stage: string, share: number, note?: string): void {
    if (performance.now() < this.nextAt) return;
    this.nextAt = performance.now() + this.interval;
    this.shown = true;
    const text = `${stage}: ${Math.floor(100 * share)}%${note ? `, ${note}` : ''}`;
    process.stderr.write(process.stderr.isTTY ? `\r${text}\x1b[K` : `${text}\n`);
  }

  clear(): void {
    if (this.shown && process.stderr.isTTY) process.stderr.write('\r\x1b[K');
    this.shown = false;
  }
}
