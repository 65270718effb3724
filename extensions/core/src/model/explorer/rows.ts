import type { Cell, Column } from '@shared/platform/child-table';
import type { CellData } from '../../webview/explorer/protocol';
import { LIMITS } from '../limits';

export function cellData(cell: Cell | undefined): CellData | null {
  if (!cell) return null;
  const { value, placeholder, editor, modified, set, edit } = cell;
  const isCut = value.length > LIMITS.cellCharacters;
  // A text field would turn a carriage return into a line feed.
  const editing = set && !isCut && !value.includes('\r') ? 'inPlace' : edit && 'elsewhere';
  return { value: isCut ? `${value.slice(0, LIMITS.cellCharacters)}…` : value, placeholder, editor, modified, editing };
}

export function guessColumns(rows: readonly Map<string, Cell>[]): Column[] {
  const columns = new Map<string, Column>();
  for (const cells of rows) for (const { name, displayName, description } of cells.values()) columns.set(name, { name, displayName, description });
  return [...columns.values()].slice(0, LIMITS.guessedColumns);
}
