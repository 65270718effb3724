const MIB = 1024 * 1024;

/** Times are in milliseconds. docs/limits.md states the ones that users meet. */
export const LIMITS = {
  connectTime: 30_000,
  launchTime: 120_000,
  terminalTime: 60_000,
  /** A JVM that owes a reply and sends nothing for this long counts as lost. */
  silenceTime: 60_000,
  evaluationTime: 10_000,
  toStringTime: 3000,
  /** How long an aborted call gets to unwind. */
  abortTime: 3000,
  exitTime: 3000,
  packetBytes: 512 * MIB,
  sourceBytes: 16 * MIB,
  envFileBytes: MIB,
  expressionLength: 20_000,
  /** A chain such as `a + b + …` makes a tree as deep as it is long. */
  expressionTokens: 2000,
  expressionDepth: 200,
  shownCharacters: 10_000,
  argumentCharacters: 40,
  previewElements: 8,
  pageSize: 100,
  elementsPerRequest: 10_000,
  /** A larger collection shows its size in place of its `toString`. */
  printedElements: 1000,
  framesWithArguments: 200,
  /** Past this many returns in one step, watching them would slow the program too much. */
  returnsPerStep: 2000,
  entriesPerStep: 20,
  virtualThreads: 1000,
  /** Longer class paths go into an argument file, since Windows limits a command line. */
  commandLineLength: 7000,
} as const;
