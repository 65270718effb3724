export interface Field {
  name: string;
  type: string;
  text: string;
  isNull: boolean;
  /** What a new row gets while the field is empty. */
  placeholder: string;
  isChanged: boolean;
  isWritable: boolean;
  takesNull: boolean;
}

export interface RowForm {
  /** Changes with the selection, so that a late edit cannot land on another row. */
  subject: number;
  title: string;
  note: string;
  canSave: boolean;
  fields: Field[];
}

export type ToPage = { type: 'row'; form?: RowForm } | { type: 'refused'; subject: number; name: string; message: string };

/** A `text` of `null` is NULL. */
export type FromPage = { type: 'ready' | 'save' | 'revert' } | { type: 'set'; subject: number; name: string; text: string | null };
