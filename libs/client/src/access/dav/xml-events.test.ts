import fc from 'fast-check';
import { expect, it } from 'vitest';
import { xmlEvents } from './xml-events';

it('gives a delta as it arrives, and the same wherever the answer is cut', async () => {
  const property = fc.asyncProperty(
    fc.uint8Array({ minLength: 100, maxLength: 300 }),
    fc.integer({ min: 1, max: 40 }),
    async (delta, size) => {
      const lines = Buffer.from(delta).toString('base64').replace(/.{76}/g, '$&\n');
      const xml = Buffer.from(
        `<S:r a=">"><S:txdelta b="1">${lines}\n</S:txdelta><S:p>é &amp; 山</S:p></S:r>`,
      );
      const chunks = async function* () {
        for (let at = 0; at < xml.length; at += size) yield xml.subarray(at, at + size);
      };
      const [pieces, texts]: [Buffer[], string[]] = [[], []];
      const events = xmlEvents(chunks(), {
        open: () => undefined,
        take: () => [],
        delta: (bytes) => pieces.push(bytes),
        close: (name, text) => name === 'p' && texts.push(text().toString()),
      });
      while (!(await events.next()).done);
      expect([Buffer.concat(pieces), texts]).toEqual([Buffer.from(delta), ['é & 山']]);
      expect(pieces.length).toBeGreaterThan(2);
    },
  );
  await fc.assert(property, { seed: 1 });
});
