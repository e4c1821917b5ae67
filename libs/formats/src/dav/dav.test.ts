import { SvnError } from '@trunkline/domain';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitUrl } from '../wire';
import { Base64Stream } from './base64-stream';
import { parseAcceptEncoding, parseIfHeader, parseTimeout } from './dav-headers';
import { encodeUrlPath, parseResource } from './dav-resource';
import { PROP_PREFIXES } from './namespaces';
import { propElement, propTagOf, readPropPatches } from './prop-elements';
import { XML_LIMITS, XmlReader } from './read-xml';
import { parseSkel, propsOfSkel } from './skel';
import { element, textElement, writable } from './write-xml';
import type { XmlElement } from './xml-element';

const seeded = { seed: 1, numRuns: 200 };
const bytes = fc.uint8Array().map((array) => Buffer.from(array));
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string({ unit: 'binary-ascii' }));

function* inPieces(text: string, size: number) {
  const all = Buffer.from(text);
  for (let at = 0; at < all.length; at += size) yield all.subarray(at, at + size);
}
const read = async (text: string, size = 65_536) =>
  (await new XmlReader(inPieces(text, size)).document()) as XmlElement;

describe('XML', () => {
  it('carries any writable text, in content and attributes, however the bytes are cut', async () => {
    const property = fc.asyncProperty(
      anyText.map(writable),
      fc.integer({ min: 1, max: 9 }),
      async (text, size) => {
        const child = (await read(element('r', {}, textElement('c', text, { a: text })), size)).get('c');
        expect([child.text, child.attributes.get('a')]).toEqual([text, text]);
      },
    );
    await fc.assert(property, seeded);
  });

  it('carries any bytes as the value of a property', async () => {
    const values = fc.oneof(
      bytes,
      anyText.map((text) => Buffer.from(text)),
    );
    const property = fc.asyncProperty(
      fc.constantFrom('svn:log', 'a:b:c', '__proto__'),
      values,
      async (name, value) => {
        const set = element(
          'D:set',
          {},
          element('D:prop', {}, propElement(propTagOf(name) as string, value)),
        );
        expect(readPropPatches(await read(element('D:propertyupdate', PROP_PREFIXES, set)))).toEqual([
          { name, value },
        ]);
      },
    );
    await fc.assert(property, seeded);
  });

  it('refuses to write a name that it cannot carry', () => {
    expect(() => textElement('path', 'a\x01b')).toThrow("XML cannot carry the name 'a?\\001b'");
    expect(propTagOf('a b')).toBeUndefined();
  });

  it.each([
    ['<!DOCTYPE r [<!ENTITY e "x">]><r>&e;</r>', 'a document type'],
    ['<r>&e;</r>', 'entity'],
    ['<r><a></r>', 'not well-formed'],
    ['<r>', 'not well-formed'],
    ['<X:r/>', "prefix 'X'"],
    ['<r>'.repeat(XML_LIMITS.depth + 1), 'levels'],
    [`<r ${Array.from({ length: 65 }, (_, at) => `a${at}=""`).join(' ')}/>`, 'attributes'],
  ])('refuses %.40s', async (text, cause) => {
    await expect(read(text)).rejects.toThrow(cause);
  });

  it('limits what it holds, not what it streams', async () => {
    const text = `<r>${'<e/>'.repeat(XML_LIMITS.elements + 1)}</r>`;
    await expect(read(text)).rejects.toThrow('elements');
    let count = 0;
    for await (const child of new XmlReader(inPieces(text, 65_536)).children()) count += child.name.length;
    expect(count).toBe(XML_LIMITS.elements + 1);
  });
});

describe('a skel', () => {
  it('holds any property values', () => {
    const property = fc.property(bytes, (value) => {
      const skel = parseSkel(
        Buffer.concat([Buffer.from(`( svn:log ${value.length} `), value, Buffer.from(')')]),
      );
      expect(propsOfSkel(skel)).toEqual(new Map([['svn:log', value]]));
    });
    fc.assert(property, seeded);
  });

  it('meets garbage with a Subversion error or nothing', () => {
    const property = fc.property(fc.string({ unit: fc.constantFrom(...'(() a19[\n') }), (text) => {
      try {
        parseSkel(Buffer.from(text));
      } catch (error) {
        expect(error).toBeInstanceOf(SvnError);
      }
    });
    fc.assert(property, seeded);
  });
});

it('encodes base64 in pieces as it would whole', () => {
  const property = fc.property(fc.array(bytes), (pieces) => {
    const stream = new Base64Stream();
    expect(pieces.map((piece) => stream.write(piece)).join('') + stream.end()).toBe(
      Buffer.concat(pieces).toString('base64'),
    );
  });
  fc.assert(property, seeded);
});

it('encodes a name so that it is decoded exactly once', () => {
  const property = fc.property(
    anyText.map((text) => `/%20${text.replace(/[/\0]/g, '')}`),
    (path) => {
      expect(splitUrl(`http://host${encodeUrlPath(path)}`)?.path).toBe(path);
    },
  );
  fc.assert(property, seeded);
});

it.each([
  ['/trunk/!svn', { type: 'node', path: '/trunk/!svn' }],
  ['/!svn/rvr/7/a/b', { type: 'node', path: '/a/b', revision: 7 }],
  ['/!svn/rev/0', { type: 'revision', revision: 0 }],
  ['/!svn/txr/1-a', { type: 'working', id: '1-a', path: '/' }],
  ['/!svn/wrk/1-a@5/a', { type: 'working', id: '1-a', path: '/a', base: 5 }],
])('knows what %s names', (path, resource) => {
  expect(parseResource(path)).toEqual(resource);
});

it('reads the headers that Subversion gives a meaning', () => {
  expect(parseAcceptEncoding('gzip,svndiff1;q=0.8,svndiff2;q=0.9')).toEqual({ gzip: true, svndiff: 2 });
  expect(parseAcceptEncoding('gzip;q=0')).toEqual({ gzip: false, svndiff: 0 });
  expect(parseIfHeader('(<t0>) <http://h/a(not)> (<t1> ["e"]) </b> (Not <t2>) (<t3>)')).toEqual([
    { token: 't0' },
    { url: 'http://h/a(not)', token: 't1' },
    { url: '/b', token: 't3' },
  ]);
  expect(['Second-60, Infinite', 'Infinite', 'Second-0'].map(parseTimeout)).toEqual([
    60,
    undefined,
    undefined,
  ]);
});
