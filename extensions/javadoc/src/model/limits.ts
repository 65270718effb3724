const MIB = 1024 * 1024;

/** Those of Java sources and libraries are `JAVA_LIMITS`. */
export const LIMITS = {
  /** Characters of a source that is checked while it is typed in. */
  liveSource: 2 * MIB,
  /** Characters of one comment. */
  comment: MIB,
  /** Levels of inline tags, and of HTML elements, that are looked into. */
  markupDepth: 100,
  /** Bytes of a mounted JAR or ZIP. */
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
