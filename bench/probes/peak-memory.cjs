/** Preloaded into a command, to print its peak resident memory in MB. */
process.on('exit', () => console.log('peak', (process.resourceUsage().maxRSS * 1024) / 1e6));
