import { crc32, deflateSync } from 'node:zlib';

type Colour = readonly [number, number, number];

const [WIDTH, HEIGHT] = [360, 200];
const PALETTES = {
  day: { sky: [96, 165, 250], haze: [224, 242, 254], land: [22, 101, 52] },
  dusk: { sky: [76, 29, 149], haze: [251, 146, 60], land: [49, 23, 70] },
  night: { sky: [2, 6, 23], haze: [51, 85, 155], land: [8, 15, 35] },
} as const;

/** A PNG image of hills, whose shape follows from `seed`. */
export function landscape(time: keyof typeof PALETTES, seed: number): Buffer {
  const { sky, haze, land } = PALETTES[time];
  const colourAt = (x: number, y: number): Colour => {
    const ridge = [3, 2, 1].find((n) => y > 80 + 28 * n + 14 * Math.sin(x / (22 + 12 * n) + seed * n));
    if (ridge) return blend(haze, land, 0.25 + ridge / 4);
    return Math.hypot(x - 70 - ((seed * 83) % 220), y - 55) < 20
      ? [255, 247, 214]
      : blend(sky, haze, y / 130);
  };
  const rows = Array.from({ length: HEIGHT }, (_, y) =>
    Buffer.from([0, ...Array.from({ length: WIDTH }, (_, x) => colourAt(x, y)).flat()]),
  );
  return Buffer.concat([
    Buffer.from('\x89PNG\r\n\x1a\n', 'latin1'),
    chunk('IHDR', Buffer.concat([uint32(WIDTH), uint32(HEIGHT), Buffer.from([8, 2, 0, 0, 0])])),
    chunk('IDAT', deflateSync(Buffer.concat(rows))),
    chunk('IEND', Buffer.alloc(0)),
  ]);
}

function blend(from: Colour, to: Colour, share: number): Colour {
  const channel = (index: 0 | 1 | 2): number =>
    Math.round(from[index] + (to[index] - from[index]) * Math.min(1, share));
  return [channel(0), channel(1), channel(2)];
}

function chunk(type: string, data: Buffer): Buffer {
  const body = Buffer.concat([Buffer.from(type), data]);
  return Buffer.concat([uint32(data.length), body, uint32(crc32(body))]);
}

function uint32(value: number): Buffer {
  const bytes = Buffer.alloc(4);
  bytes.writeUInt32BE(value);
  return bytes;
}
