import v8 from 'node:v8';

/**
 * For a command that goes through many files in a few seconds. There, inlining costs the optimising compiler a quarter of all
 * processor time and wins none of it back. It holds for the whole process, so an editor's code must not call it.
 */
export const tuneForShortRun = (): void => v8.setFlagsFromString('--no-turbo-inlining');
