// The public API that needs VS Code: the entry @beanery/platform/host.
export { nodesMeant, registerActionCommands } from './action-commands';
export { registerCommands, showError } from './commands';
export { NodeTreeView } from './node-tree-view';
export { loadPage } from './page';
export { connectToPlatform } from './platform';
