const MIB = 1024 * 1024;

/** Every limit of the designer. docs/limits.md lists them for users. */
export const LIMITS = {
  fileBytes: 16 * MIB,
  xmlDepth: 400,
  xmlTags: 500_000,
  /** Rows times columns of a table model, which a form states without listing them. */
  tableCells: 100_000,
  /** Statements or tokens that may differ before a comparison stops looking for matches between them. */
  differences: 3000,
  /** A larger picture is drawn at a smaller scale. */
  picturePixels: 12_000_000,
  drawingMilliseconds: 20_000,
  /** For Maven or Gradle to list a project's libraries, which may mean downloading them. */
  librariesMilliseconds: 600_000,
  gitMilliseconds: 20_000,
  jarBytes: 256 * MIB,
} as const;
