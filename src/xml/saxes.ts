import { SaxesParser } from 'saxes';

export type Saxes = SaxesParser<{ fragment: boolean }>;

/**
 * A parser without namespace handling, ready for a handler of every event. `on` adds each handler under a computed
 * key, and after a few of those V8 turns the parser into a dictionary, which parses several times slower. Keys that
 * were first added by name do not count.
 */
export function createSaxes(fragment: boolean): Saxes {
  const saxes = new SaxesParser({ fragment });
  const slots = saxes as unknown as Record<string, undefined>;
  slots.attributeHandler = slots.openTagStartHandler = slots.openTagHandler = slots.closeTagHandler = undefined;
  slots.textHandler = slots.cdataHandler = slots.commentHandler = slots.piHandler = undefined;
  slots.doctypeHandler = slots.errorHandler = undefined;
  return saxes;
}
