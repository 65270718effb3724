export type Field = { name: string; label: string; hint?: string } & (
  | { kind: 'text'; suggestions?: string[] }
  | { kind: 'flag' }
  | { kind: 'choice'; choices: readonly { value: string | boolean; label: string }[] }
);

export type Values = Record<string, string | boolean>;

export type ToPage =
  | { type: 'form'; title: string; subject: string; fields: Field[]; values: Values }
  | { type: 'preview'; code: string; notes: string[] }
  | { type: 'refused'; message: string };

export type FromPage = { type: 'ready' | 'cancel' } | { type: 'preview' | 'add'; values: Values };
