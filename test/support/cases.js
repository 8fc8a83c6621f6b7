// Tests of what some records mean. Each also runs the way back: with the layout, with inference, and with neither.
import assert from 'node:assert/strict';
import { assertSameXml, assertValid, Records } from './engine.js';

/**
 * `expected` gives, for each pattern, the sorted values of `?x`, or how many different ones there are, or whether it
 * matches at all. `warns` lists the codes of the warnings, and `alone: false` says that the XML has no valid form.
 */
export function means(title, xml, expected, { warns = [], alone = true, ...options } = {}) {
  it(title, () => {
    const sources = [xml].flat();
    const records = new Records(sources, options);
    for (const [pattern, wanted] of Object.entries(expected)) {
      const values = typeof wanted === 'boolean' ? undefined : records.values(pattern);
      const found = !values ? records.ask(pattern) : Array.isArray(wanted) ? values : new Set(values).size;
      assert.deepEqual(found, wanted, `${pattern} gave ${JSON.stringify(values ?? found)}`);
    }
    assert.deepEqual(
      records.warnings.map(({ code }) => code),
      warns,
    );
    for (const converted of [records, new Records(sources, { ...options, infer: true })]) {
      const { xml: written, unplaced, notes } = converted.export();
      assert.equal(Object.keys(written).length, sources.length);
      assert.deepEqual([unplaced, notes], [{}, []]);
      for (const source of sources) assertSameXml(written[/<(?:eadid|recordid)[^>]*>([^<]*)/i.exec(source)[1]], source);
    }
    if (!alone) return;
    const written = Object.values(new Records(sources, { ...options, layout: false }).export().xml);
    assert.equal(written.length, sources.length);
    written.forEach(assertValid);
    const again = new Records(written, options);
    for (const [pattern, wanted] of Object.entries(expected))
      if (typeof wanted === 'boolean') assert.equal(again.ask(pattern), wanted, `${pattern} in\n${written}`);
      else
        assert.equal(again.values(pattern).length > 0, records.values(pattern).length > 0, `${pattern} in\n${written}`);
  });
}
