// The public API that needs no VS Code: the main entry of the package @beanery/platform.
export * from './actions';
export * from './api';
export type { ChildPage } from './child-pages';
export * from './child-table';
export { anyEvent, type Disposable, disposeAll, Emitter, type Event, NO_EVENT } from './events';
export * from './explorer-manager';
export * from './filter-node';
export * from './font-text';
export * from './keyed-children';
export * from './layers/attributes';
export * from './layers/registry';
export * from './lookup';
export * from './node';
export * from './object-node';
export * from './properties';
export type { GlobalSelection, SelectionSource } from './selection';
export * from './services';
