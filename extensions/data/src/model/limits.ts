export const LIMITS = {
  connectMilliseconds: 30_000,
  /** For a page of rows, a save, or the list of tables. The user's own statements run until they are cancelled. */
  requestMilliseconds: 120_000,
  /** A driver that has not stopped so long after a cancel loses its process. */
  cancelMilliseconds: 3000,
  /** The helper answers within 100 ms, if only to say that it is still working. */
  answerMilliseconds: 60_000,
  /** A table shows only the start of a longer value, in characters or bytes. An export has it whole. */
  shownValueLength: 65_536,
  /** Of a query's result in the editor. */
  resultRows: 10_000,
  resultCharacters: 50_000_000,
  /** A script shows only its last results. */
  resultPanels: 5,
  batchRows: 1000,
  /** Of one table's unsaved changes, as they are kept on disk. */
  draftBytes: 64 * 1024 * 1024,
  filterCharacters: 10_000,
  scriptBytes: 64 * 1024 * 1024,
};
