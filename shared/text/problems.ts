/** Line and column, both counted from 1. */
export interface Place {
  line: number;
  column: number;
}

/** What a parser reports beside its result. */
export interface Problem {
  offset: number;
  message: string;
}

export function formatProblem(file: string, place: Place | undefined, message: string): string {
  return `${file}:${place?.line ?? 1}:${place?.column ?? 1}: ${message}`;
}

/** A failure that is the user's to mend. `reason` gives the cause and the next step. */
export class UserError extends Error {
  constructor(readonly reason: string, readonly file?: string, readonly place?: Place) {
    super(file === undefined ? reason : formatProblem(file, place, reason));
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  ENOENT: 'There is no such file or folder. Check the path.',
  EACCES: 'Permission is denied. Check who may read and write it.',
  EPERM: 'Permission is denied. Check who may read and write it.',
  EISDIR: 'This is a folder, where a file is needed.',
  ENOTDIR: 'A part of the path is not a folder.',
  EROFS: 'The file system is read-only.',
  ENOSPC: 'The disk is full. Free some space and try again.',
};

/** An error's text for users, with no stack and no system error code. */
export function messageOf(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  const { code, message, syscall } = error as Partial<NodeJS.ErrnoException>;
  return (syscall && code && !syscall.startsWith('spawn') && SYSTEM_CAUSES[code]) || (message ?? 'An unknown error occurred.');
}
