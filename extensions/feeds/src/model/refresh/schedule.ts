import { withoutCredentials } from '@shared/net/address';
import { LIMITS } from '../limits';
import type { FeedStatus } from '../store/feed-store';
import type { Feed } from '../store/subscriptions';

const MINUTE = 60_000;
export const LONGEST_WAIT = LIMITS.longestWaitHours * 60 * MINUTE;

/** Once a feed has another address, only what it has said of itself still holds. */
export function statusFor(feed: Feed, status: FeedStatus): FeedStatus {
  const { url = feed.url } = status;
  return url === feed.url || withoutCredentials(url) === withoutCredentials(feed.url) ? status : { title: status.title, site: status.site };
}

/** When the schedule next refreshes a feed. Nothing where it never does. `minutes` is the setting for all feeds. */
export function nextRefresh(feed: Feed, stored: FeedStatus, minutes: number, now: number): number | undefined {
  const { checked, failures = 0, isUnreachable, isGone, retryAt = 0, ttlMinutes = 0 } = statusFor(feed, stored);
  const interval = Math.min(feed.minutes ?? minutes, LIMITS.refreshMinutes) * MINUTE;
  // What an extension has contributed is not fetched before the user has asked for it once.
  if (interval <= 0 || isGone || (feed.origin !== undefined && stored.checked === undefined)) return undefined;
  if (checked === undefined || checked > now) return now;
  const wished = feed.minutes === undefined ? ttlMinutes * MINUTE : 0;
  // A night without a network must not put everything off for a day.
  const backOff = interval * 2 ** Math.min(failures, isUnreachable ? 1 : 20);
  return Math.max(checked + Math.max(interval, Math.min(Math.max(wished, backOff), LONGEST_WAIT)), retryAt);
}
