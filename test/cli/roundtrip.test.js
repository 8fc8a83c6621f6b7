import assert from 'node:assert/strict';
import { RDF_FORMATS } from '../../dist/rdf/format.js';
import { run } from '../support/cli.js';
import { agentRecord, internalRecord } from '../support/records.js';

describe('roundtrip', () => {
  for (const format of RDF_FORMATS) {
    it(`finds no difference through ${format}, internal content included`, async () => {
      const records = [
        agentRecord({ history: 'Smith &amp; "Sons" \\ ]]&gt; 𠮷' }),
        internalRecord({ id: 'R2', secret: 'x' }),
      ];
      const result = await run(['roundtrip', '-', '--format', format], { input: `<list>${records.join('')}</list>` });
      assert.deepEqual(result, { status: 0, stdout: '', stderr: '2 of 2 records came back the same.\n' });
    });
  }

  it('prints each difference with its place, and ends with status 1', async () => {
    const input = agentRecord().replace('<identity>', '<identity><!-- checked -->');
    const { status, stdout, stderr } = await run(['roundtrip', '-', '--no-layout'], { input });
    assert.equal(status, 1);
    assert.match(stdout, /^stdin:12:5: \/eac-cpf\/cpfDescription\/identity: <!-- checked --> came back as nothing$/m);
    assert.match(stderr, /^0 of 1 record came back the same/m);
  });
});
