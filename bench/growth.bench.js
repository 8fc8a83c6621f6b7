import { growth } from './support/growth.js';
import { authorityRecords, scaled } from './support/inputs.js';

export const description = 'time and memory from 2,000 to 20,000 records, in many files and in one';

export default async function ({ scale, runs }) {
  const counts = [1, 10].map((factor) => factor * scaled(2000, scale));
  for (const oneFile of [false, true]) {
    const inputs = counts.map((count) => [`${count} records`, authorityRecords(count, { oneFile })]);
    await growth(oneFile ? 'in one file' : 'in a file each', inputs, runs);
  }
}
