// Loaded before a program: writes its peak resident memory, in KiB, to the file that BEANERY_PEAK_FILE names.
import fs from 'node:fs';
import { isMainThread } from 'node:worker_threads';

/** On Linux `maxRSS` starts at the size of the process that started this one. */
const peak = () => (process.platform === 'linux' ? /^VmHWM:\s*(\d+)/m.exec(fs.readFileSync('/proc/self/status', 'utf8'))[1] : process.resourceUsage().maxRSS);

if (isMainThread) process.on('exit', () => fs.writeFileSync(process.env.BEANERY_PEAK_FILE, String(peak())));
