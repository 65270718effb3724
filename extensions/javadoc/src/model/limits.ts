const MIB = 1024 * 1024;

export const LIMITS = {
  /** Bytes of one Java source. */
  source: 16 * MIB,
  /** Characters of a source that is checked while it is typed in. */
  liveSource: 2 * MIB,
  /** Characters of sources that are kept, so as not to read them again. */
  keptText: 32 * MIB,
  archive: 1024 * MIB,
  /** One page, index or picture of a mount. */
  mountedFile: 128 * MIB,
  /** How far below a mount its Javadoc may start. */
  rootDepth: 4,
  /** Results that the search pane shows. */
  shownResults: 100,
  /** Milliseconds that `javadoc` may run. */
  generation: 60 * 60 * 1000,
};
