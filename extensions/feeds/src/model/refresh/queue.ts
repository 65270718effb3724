import { webUrl } from '@shared/net/address';
import { LIMITS } from '../limits';

/** Runs several requests at a time, and only a few of them against one host. */
export class RequestQueue {
  private readonly waiting: { host: string; start: () => void }[] = [];
  private readonly running: string[] = [];

  constructor(private readonly perHost: number = LIMITS.requestsPerHost) {}

  async run<T>(url: string, request: () => Promise<T>): Promise<T> {
    const host = webUrl(url)?.host ?? '';
    await new Promise<void>((start) => {
      this.waiting.push({ host, start });
      this.startNext();
    });
    try {
      return await request();
    } finally {
      this.running.splice(this.running.indexOf(host), 1);
      this.startNext();
    }
  }

  private startNext(): void {
    if (this.running.length >= LIMITS.requestsAtOnce) return;
    const index = this.waiting.findIndex(({ host }) => this.running.filter((other) => other === host).length < this.perHost);
    for (const { host, start } of index < 0 ? [] : this.waiting.splice(index, 1)) {
      this.running.push(host);
      start();
    }
  }
}
