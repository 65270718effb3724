import { UserError } from '@shared/text/problems';

export const ErrorCode = {
  invalidThread: 10, threadNotSuspended: 13, invalidObject: 20, invalidMethod: 23, noMoreFrames: 31, opaqueFrame: 32,
  absentInformation: 101, nativeMethod: 511,
} as const;

const CAUSES: Record<number, string> = {
  10: 'The thread has ended, or cannot do this where it stands.',
  13: 'The thread is running. Pause it first.',
  20: 'The object has been garbage collected.',
  21: 'The class has been unloaded.',
  22: 'The class is not ready yet.',
  30: 'The frame has gone, because the thread has moved on.',
  31: 'This is the thread\'s first frame, so there is no caller to go back to.',
  32: 'The JVM cannot do this in that frame: native code is in the way, or the thread is a virtual one.',
  34: 'The value has the wrong type.',
  35: 'The variable is not in scope here.',
  60: 'The new class file is malformed.',
  62: 'The new class file fails verification.',
  63: 'A method or lambda was added.',
  64: 'A field was added, removed or changed.',
  66: 'The superclass or an interface has changed.',
  67: 'A method or lambda was removed, or its parameters have changed.',
  68: 'The class was compiled for a newer Java than the one that runs.',
  70: 'The class\'s modifiers have changed.',
  71: 'A method\'s modifiers have changed.',
  72: 'A nested class, record component or permitted subclass was added or removed.',
  99: 'This JVM does not support that.',
  101: 'The class has no debug information. Compile it with -g.',
  110: 'The JVM is out of memory.',
  112: 'The JVM has ended.',
  502: 'The thread is still busy with an earlier call.',
};

/** The JVM refused a command. */
export class JdwpError extends UserError {
  constructor(readonly code: number) {
    super(CAUSES[code] ?? `The JVM refused the request (JDWP error ${code}).`);
  }
}

export const hasCode = (error: unknown, ...codes: number[]): boolean => error instanceof JdwpError && codes.includes(error.code);

/** For `catch`: turns the named refusals into `undefined`. */
export const unless = (...codes: number[]) => (error: unknown): undefined => {
  if (!hasCode(error, ...codes)) throw error;
  return undefined;
};

/** For `catch`, where a failure changes nothing: the thing has gone, or the JVM has. */
export const ignore = (): undefined => undefined;
