const MIB = 1024 * 1024;

/** Every limit of the XML tools. docs/limits.md states them. */
export const LIMITS = {
  fileBytes: 128 * MIB,
  /** For everything that needs a tree in memory: the tree editor, formatting, XPath, XSLT and inference. A file may have as many bytes. */
  treeCharacters: 48 * MIB,
  /** Past this, a document is checked when it is opened or saved, and not while typing. */
  liveCharacters: 4 * MIB,
  /** These six are libxml2's own, and the other readers keep to them. */
  elementDepth: 256,
  entityDepth: 20,
  expansionFloor: 1_000_000,
  expansionFactor: 5,
  valueBytes: 10_000_000,
  dtdProblems: 100,
  /** Parameter entities repeat a great deal in honest DTDs. */
  dtdCharacters: 32 * MIB,
  /** Groups that each name the next one twice make a content model of any size. Completion reads this much of one. */
  modelParticles: 20_000,
  problems: 1000,
  downloadBytes: 16 * MIB,
  downloadSeconds: 30,
  downloads: 200,
  catalogFiles: 200,
  /** A chain such as `a | b | …` makes a tree as deep as it is long. */
  xpathTokens: 4000,
  styleSheets: 1000,
  templateDepth: 3000,
  resultNodes: 10_000_000,
  jobSeconds: 120,
  jobHeapMebibytes: 3072,
  jobStackMebibytes: 32,
  listedResults: 5000,
  previewCharacters: 2_000_000,
  problemsInTree: 100,
  drawn: { samples: 12, items: 40, elements: 500 },
  /** More children than this are shown in ranges. */
  childrenShown: 200,
} as const;

export const expansionBudget = (documentLength: number): number => Math.max(LIMITS.expansionFloor, LIMITS.expansionFactor * documentLength);

export const TOO_DEEP = `Elements are nested more than ${LIMITS.elementDepth} deep, which is the limit.`;
export const ENTITIES_TOO_DEEP = `Entities are nested more than ${LIMITS.entityDepth} deep, which is the limit.`;
export const TOO_EXPANSIVE = `Entities expand to more than 1 MB and ${LIMITS.expansionFactor} times the document's size, which is the limit.`;
export const TOO_LARGE_FOR_TREE = `The document has more than ${LIMITS.treeCharacters / MIB} Mi characters, the limit for all but checking and validating.`;
export const TEXT_TOO_LONG = `A text has grown past ${LIMITS.treeCharacters / MIB} Mi characters, which is the limit.`;
