import type { Property } from '@shared/platform/properties';

/** Read-only properties, without those that have no value. */
export const facts = (values: Record<string, string | undefined>): Property[] =>
  Object.entries(values).flatMap(([name, value]) => (value ? { name, value, description: value } : []));

export const unreadText = (count: number): string => (count > 0 ? count.toLocaleString() : '');
