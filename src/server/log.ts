import type { FastifyInstance } from 'fastify';

const LONGEST_URL = 500;

/** Logs a line for each answered request: time, caller, method, address, status and duration. No header is logged. */
export function logRequests(app: FastifyInstance, log: (line: string) => void): void {
  app.addHook('onResponse', async ({ ip, method, originalUrl }, { statusCode, elapsedTime }) => {
    const url = originalUrl.length > LONGEST_URL ? `${originalUrl.slice(0, LONGEST_URL)}…` : originalUrl;
    log(`${new Date().toISOString()} ${ip} ${method} ${url} ${statusCode} ${Math.round(elapsedTime)} ms`);
  });
}
