// Loaded with --import: reports the process's peak resident memory as it ends.
process.on('exit', () => process.stderr.write(`peak memory: ${process.resourceUsage().maxRSS * 1024}\n`))
