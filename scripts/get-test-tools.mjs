// Gets ahead of time what the tests would otherwise get one by one, when they first need it.
import { ensureCodeServer } from './lib/code-server-install.mjs';
import { script } from './lib/processes.mjs';
import { installMissingPrograms } from './lib/system-packages.mjs';

await script(() => {
  installMissingPrograms();
  ensureCodeServer();
});
