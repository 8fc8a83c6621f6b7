import { authorityRecords, scaled } from './support/inputs.js';
import { throughput } from './support/throughput.js';

export const description = 'convert, export and load of 5,000 authority records, beside a bare parse';

export default async function ({ scale, runs }) {
  const count = scaled(5000, scale);
  await throughput(`${count} records`, authorityRecords(count), runs);
}
