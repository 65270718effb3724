import path from 'node:path';
import { node } from './processes.mjs';
import { root } from './project.mjs';

/** Makes dist/ an update centre for Beanery itself, with the built command. */
export function writeCentre() {
  node([path.join(root, 'out/beanery.js'), 'updates', 'catalog', 'dist'], { quiet: true });
  console.error('Published dist/updates.xml');
}
