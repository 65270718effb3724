const MIB = 2 ** 20;

/** Those of Java sources and libraries are `JAVA_LIMITS`. */
export const LIMITS = {
  /** Bytes of an icon. */
  icon: MIB,
  /** Levels of XML in a form whose properties are renamed. */
  formDepth: 500,
  /** Bytes of a `.ser` or XML file. */
  savedBean: 32 * MIB,
  /** Milliseconds that a bean gets for one step, and for being made, which includes the start of the JVM. */
  step: 10_000,
  start: 20_000,
  /** Rows of the event log. */
  loggedEvents: 1000,
  /** Pixels of a drawn bean's longer side. */
  pictureSide: 2000,
};
