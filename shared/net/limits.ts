export const LIMITS = {
  redirects: 10,
  /** Of one answer. Node's own 16 KiB is less than some sites' cookies and content policy take. */
  headerBytes: 256 * 1024,
  /** Compressions, one inside the other. */
  codings: 3,
} as const;
