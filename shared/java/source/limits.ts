const MIB = 2 ** 20;

/** For reading Java sources, and the classes that they refer to. */
export const JAVA_LIMITS = {
  /** Bytes of one source. */
  source: 16 * MIB,
  /** Characters of one source, without its comments and blocks of code. */
  outline: 4 * MIB,
  /** In one source. */
  declarations: 100_000,
  /** Levels of classes within classes, and of packages. */
  nesting: 100,
  /** Milliseconds that the grammar gets for one source. */
  parsing: 20_000,
  /** Characters of sources that are kept parsed. */
  keptText: 32 * MIB,
  /** Of one type. Past that, the others count as not found. */
  supertypes: 300,
  /** Bytes of a library, of one class in it, and of the index of a JDK's classes. */
  library: 256 * MIB,
  classFile: 16 * MIB,
  imageIndex: 64 * MIB,
  /** Bytes of a POM, a Gradle script or a project's properties. */
  buildFile: 8 * MIB,
  /** Levels of parent POMs, libraries of one project, and characters that one value of a POM may expand to. */
  parentPoms: 10,
  dependencies: 1000,
  pomValue: 4096,
};
