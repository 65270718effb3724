import { setTimeout as sleep } from 'node:timers/promises';
import type * as vscode from 'vscode';

/** VS Code gathers a tree's changes for 200 ms before it refreshes. */
const SETTLING_MILLISECONDS = 300;
const POLLING_MILLISECONDS = 20;
const ATTEMPTS = 10;

/** Selects rows of a tree view. VS Code drops a reveal that meets a refresh, so it is repeated until it has held through a quiet moment. */
export class TreeReveal<T> {
  private turn = 0;
  private refreshes = 0;
  private underWay: T[] = [];
  private reported: readonly T[] = [];

  /** `prepare` runs before each attempt. */
  constructor(private readonly view: vscode.TreeView<T>, private readonly prepare: (row: T) => Promise<void>) {}

  noteRefresh(): void {
    this.refreshes++;
  }

  /** The view also reports what a reveal did, and what a refresh has left of the selection. */
  isByUser(selection: readonly T[]): boolean {
    const before = this.reported;
    this.reported = selection;
    const isEcho = this.underWay.length > 0 && selection.every((row) => this.underWay.includes(row) || before.includes(row));
    return selection.length > 0 && !isEcho;
  }

  /** Ends the attempts for any earlier row. */
  async show(row: T | undefined): Promise<void> {
    const turn = ++this.turn;
    for (let attempt = 0; row && attempt < ATTEMPTS && turn === this.turn && this.view.visible; attempt++) {
      const refreshes = this.refreshes;
      if (this.underWay.length > 0 || !this.view.selection.includes(row)) await this.attempt(row, turn);
      await sleep(SETTLING_MILLISECONDS);
      if (turn !== this.turn || (refreshes === this.refreshes && this.view.selection.includes(row))) return;
    }
  }

  expand(row: T): Promise<void> {
    return this.revealFirmly(row, { select: false, expand: true });
  }

  focus(row: T): Promise<void> {
    return this.revealFirmly(row, { select: false, focus: true });
  }

  /** While a refresh is under way, VS Code cannot say which row has been clicked. Ends the attempts to show an earlier row. */
  async selectedAfterRefresh(): Promise<T | undefined> {
    const turn = ++this.turn;
    const deadline = Date.now() + ATTEMPTS * SETTLING_MILLISECONDS;
    while (this.view.selection.length === 0 && Date.now() < deadline) await sleep(POLLING_MILLISECONDS);
    return turn === this.turn ? this.view.selection[0] : undefined;
  }

  private async revealFirmly(row: T, options: Parameters<vscode.TreeView<T>['reveal']>[1]): Promise<void> {
    for (let attempt = 0; attempt < ATTEMPTS; attempt++) {
      const refreshes = this.refreshes;
      const isRevealed = await this.prepare(row).then(() => this.view.reveal(row, options)).then(() => true, () => false);
      if (isRevealed && refreshes === this.refreshes) return;
      await sleep(SETTLING_MILLISECONDS);
    }
  }

  private async attempt(row: T, turn: number): Promise<void> {
    this.underWay.push(row);
    try {
      await this.prepare(row);
      if (turn === this.turn) await this.view.reveal(row, { select: true, focus: false });
    } catch {
      // A refresh came between, or the row has left the tree.
    } finally {
      this.underWay.splice(this.underWay.indexOf(row), 1);
    }
  }
}
