// Tells the measuring process, on descriptor 3, the most that was ever resident in this one (all threads), in KiB.
process.on('exit', () => require('node:fs').writeSync(3, String(process.resourceUsage().maxRSS)));
