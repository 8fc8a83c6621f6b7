import { HTML } from '../../mapping/rules/codecs.js';
import { contentOf, digestOfContent, readPassage } from '../../mapping/rules/passage.js';
import { digest } from '../../model/digest.js';
import { isElement, type XmlElement, type XmlNode } from '../../xml/tree.js';
import { type Claim, type ClaimedBlock, hasAudience, type Item, statementOf } from './claimed.js';
import { refusal } from './new-values.js';
import { writeBlock } from './prose-writer.js';
import type { Restorer } from './restore.js';
import { cutIntoRuns, runsIn } from './runs.js';

const UNMARKED =
  'the old text was rdf:HTML and marked who may read its parts; keep that datatype, as STRDT(…, DATATYPE(?old)) does';

const isBlock = (item: Item): item is ClaimedBlock => typeof item === 'object' && item.kind === 'block';

/**
 * Puts a passage back into the skeleton of its paragraphs and lists. A block whose markup is as it was keeps its
 * skeleton, whatever happened to its words; any other is written from its HTML. Tells whether something went.
 */
export function restoreProse(restorer: Restorer, element: XmlElement, claim: Claim, items: Item[]): boolean {
  const { writing } = restorer;
  const { term, codec, changed } = claim;
  if (changed && typeof term === 'object' && term.datatype !== HTML && hasAudience(items, writing.mapping))
    throw refusal(statementOf(claim), UNMARKED);
  const passage = typeof term === 'object' ? readPassage(term) : { blocks: [], language: '' };
  const contents = passage.blocks.map(contentOf);
  const old = items.filter(isBlock);
  const unchanged = !changed && old.length === contents.length;
  const shares = unchanged
    ? old.map((_, index) => [index])
    : align(
        old.map((block) => block.digest),
        contents.map(digestOfContent),
      );
  if (changed && codec && passage.language) writing.languages.set(element, { tag: passage.language, codec });

  let lost = false;
  let position = 0;
  for (const item of items) {
    if (!isBlock(item)) {
      lost = restorer.append(element, [item], { texts: [] }) || lost;
      continue;
    }
    const share = shares[position++] ?? [];
    const own =
      share.find((index) => unchanged || digestOfContent(contents[index] ?? contentOf(element)) === item.digest) ??
      share.find((index) => digest(contents[index]?.markup ?? '') === item.markup);
    for (const index of share) {
      const { texts = [], attributes } = contents[index] ?? {};
      const runs = runsIn(item.items);
      if (index === own)
        restorer.append(element, item.items, {
          texts: runs.length > 0 ? cutIntoRuns(texts.join(' '), runs) : texts,
          attributes,
        });
      else addBlock(restorer, element, passage.blocks[index] as XmlElement);
    }
    if (own === undefined) for (const remark of remarksIn(item.items)) element.children.push(remark);
    lost ||= own === undefined;
  }
  return lost;
}

function addBlock({ writing }: Restorer, element: XmlElement, block: XmlElement): void {
  const from = element.children.length;
  writeBlock(writing, element, writing.mapping.model.variant(writing.namespace).element(element.name), block);
  for (const node of element.children.slice(from)) if (isElement(node)) writing.fresh.add(node);
}

function remarksIn(items: Item[]): XmlNode[] {
  return items.flatMap((item) => {
    if (typeof item !== 'object') return [];
    if (item.kind === 'comment' || item.kind === 'instruction') return [item];
    return item.kind === 'element' ? remarksIn(item.items) : [];
  });
}

/** For each old block, the new ones that stand in its place: itself or its changed form, and any added beside it. */
function align(old: string[], now: string[]): number[][] {
  const shares: number[][] = old.map(() => []);
  let [o, n] = [0, 0];
  while (n < now.length) {
    const same = old.indexOf(now[n] as string, o);
    const survives = o < old.length && now.includes(old[o] as string, n);
    if (same === o || (same > o && !survives)) o = same;
    if (same === o || (o < old.length && !survives)) shares[o++]?.push(n++);
    else shares[Math.max(0, o - 1)]?.push(n++);
  }
  return shares;
}
