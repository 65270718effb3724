// Loaded before a program: kills it at its Nth change to a file below a folder. A write gets half of its bytes out first.
import fs from 'node:fs';
import path from 'node:path';

const { BEANERY_KILL_BELOW: folder, BEANERY_KILL_AT: step } = process.env;
const { writeFileSync } = fs;
let steps = 0;

const isBelow = (file) => typeof file === 'string' && path.resolve(file).startsWith(folder + path.sep);

function watch(owner, name, changedFile, lastAct = () => {}) {
  const original = owner[name];
  owner[name] = (...args) => {
    if (isBelow(args[changedFile]) && ++steps === Number(step)) {
      lastAct(...args);
      process.kill(process.pid, 'SIGKILL');
    }
    return original(...args);
  };
}

const writeHalf = (flag) => (file, content) => writeFileSync(file, content.slice(0, content.length >> 1), { flag });

for (const [owner, ending] of [[fs, 'Sync'], [fs.promises, '']]) {
  watch(owner, `writeFile${ending}`, 0, writeHalf('w'));
  watch(owner, `appendFile${ending}`, 0, writeHalf('a'));
  watch(owner, `copyFile${ending}`, 1, (from, to) => writeHalf('w')(to, fs.readFileSync(from)));
  watch(owner, `rename${ending}`, 1);
}
