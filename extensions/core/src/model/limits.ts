export const LIMITS = {
  layerBytes: 4 * 1024 * 1024,
  iconBytes: 256 * 1024,
  /** An outline sorts and filters at most so many children itself. A `ChildTable` has no limit. */
  sortedChildren: 200_000,
  /** With more nodes selected, their properties are not read. */
  sheetNodes: 200,
  /** Columns that an outline takes from its rows' properties. */
  guessedColumns: 24,
  /** A longer value shows cut short in a cell, and is not edited there. */
  cellCharacters: 2000,
};
