// A panel's data files, followed when they move, and whether its result still describes them.
import type * as vscode from 'vscode';
import { DataFiles } from './data-files';
import { type Staleness, stalenessOf } from './staleness';
import type { LastFit } from './stored';
import { watchData } from './watch';

interface Follower {
  lastFit(): LastFit | undefined;
  onChecked(): void;
  onMoved(): void;
}

export class FollowedData {
  staleness: Staleness | null = null;
  private watcher: vscode.Disposable;

  constructor(
    public files: DataFiles,
    private readonly follower: Follower,
  ) {
    this.watcher = this.watch();
  }

  moveTo(uris: vscode.Uri[]): void {
    this.watcher.dispose();
    this.files = new DataFiles(uris);
    this.watcher = this.watch();
  }

  async check(): Promise<void> {
    const last = this.follower.lastFit();
    const staleness = last && (await stalenessOf(last, this.files));
    if (staleness === undefined || last !== this.follower.lastFit()) return;
    this.staleness = staleness;
    this.follower.onChecked();
  }

  dispose(): void {
    this.watcher.dispose();
  }

  private watch(): vscode.Disposable {
    return watchData(
      this.files.chosen,
      () => void this.check(),
      (to) => {
        this.moveTo(to);
        this.follower.onMoved();
        void this.check();
      },
    );
  }
}
