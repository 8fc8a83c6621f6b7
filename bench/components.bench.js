import { growth } from './support/growth.js';
import { largeFindingAid, scaled } from './support/inputs.js';

export const description = 'time and memory for one finding aid of 10,000 components, and of 100,000';

export default async function ({ scale, runs }) {
  const counts = [1, 10].map((factor) => factor * scaled(10_000, scale));
  const inputs = counts.map((count) => [`${count} components`, largeFindingAid(count)]);
  await growth('one finding aid', inputs, runs);
}
