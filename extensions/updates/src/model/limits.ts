const MIB = 1024 * 1024;

export const LIMITS = {
  catalogBytes: 32 * MIB,
  catalogDepth: 32,
  /** Elements of a catalog or of a VSIX's own manifest. A module takes four at most. */
  tags: 200_000,
  jsonDepth: 200,
  catalogMs: 120_000,
  vsixBytes: 512 * MIB,
  downloadMs: 3_600_000,
  /** The longest that a server may stay silent. */
  idleMs: 30_000,
  /** A manifest, README, licence, layer or suite file. */
  textBytes: 8 * MIB,
  imageBytes: 16 * MIB,
  /** Of a README, in the catalog. */
  descriptionCharacters: 4000,
  /** How often one plan may take a choice of version back. */
  planRetries: 20_000,
  /** Of one plan, or of one catalog. */
  reportedProblems: 10,
} as const;
