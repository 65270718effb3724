/** One thing that differs in a component. A side that is missing does not have it. */
export interface Detail {
  what: string;
  before?: string;
  after?: string;
}

export interface ComponentChange {
  /** `moved` is a component that only lies elsewhere or has another size in the picture. */
  kind: 'added' | 'removed' | 'changed' | 'moved';
  /** Its name in each version. */
  before?: string;
  after?: string;
  className: string;
  details: Detail[];
}
