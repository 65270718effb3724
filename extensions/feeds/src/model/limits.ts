const MIB = 1024 * 1024;

export const LIMITS = {
  /** Of a feed, a page or an OPML file, after decompression. */
  documentBytes: 20 * MIB,
  /** Elements, or objects and lists in JSON. */
  tags: 1_000_000,
  /** Feeds and folders in one OPML file. */
  outlines: 10_000,
  attributesPerTag: 100,
  /** The characters that a DOCTYPE's entities may add to a document. */
  entityCharacters: MIB,
  titleCharacters: 1000,
  dateCharacters: 100,
  /** Of one feed; the rest are counted. */
  problems: 20,
  folderDepth: 32,
  /** An entry nested deeper is shown as plain text. */
  htmlDepth: 200,
  imageBytes: 15 * MIB,
  imageCacheBytes: 200 * MIB,
  requestSeconds: 30,
  /** The most that a setting or an option can make of that. */
  longestRequestSeconds: 3600,
  requestsAtOnce: 6,
  requestsPerHost: 2,
  /** The feeds that a page names, or may have, which are tried. */
  candidates: 12,
  /** Neither errors, `Retry-After` nor a feed's own interval put a refresh off for longer. */
  longestWaitHours: 24,
  /** Between two refreshes. */
  refreshMinutes: 999_999,
  searchResults: 1000,
  /** A lock on the store that is older was left behind. */
  lockSeconds: 30,
} as const;
