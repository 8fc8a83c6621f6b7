// Mocha kills a worker that takes more than a second to end, and writing its coverage takes longer than that.
if (process.env.MOCHA_WORKER_ID !== undefined) process.on('SIGTERM', () => process.exit());
