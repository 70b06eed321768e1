import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import type { APIRequestContext } from '@playwright/test';
import { expect, test } from './test';

type Arc = [resistanceOhm: number, tauS: number, alpha: number];

interface Simulation {
  rsOhm?: number;
  arcs?: Arc[];
  /** As a share of the modulus. */
  noise?: number;
  seed?: number;
}

export interface UploadFile {
  name: string;
  mimeType: string;
  buffer: Buffer;
}

/** Rp is 6 mΩ. */
const STACK_ARCS: Arc[] = [
  [1e-3, 3e-4, 0.8],
  [1e-3, 1e-2, 0.85],
  [4e-3, 0.15, 0.95],
];

/** Park and Miller's generator through the Box-Muller transform. */
function normalNumbers(seed: number): () => number {
  let state = 12_345 + 7919 * seed;
  const uniform = () => {
    state = (state * 48_271) % 2_147_483_647;
    return state / 2_147_483_647;
  };
  return () => Math.sqrt(-2 * Math.log(uniform())) * Math.cos(2 * Math.PI * uniform());
}

/** A CSV of 51 simulated points from 10 kHz to 0.1 Hz, for setInputFiles or for `upload`. */
export function simulatedFile(
  name: string,
  { rsOhm = 2e-3, arcs = STACK_ARCS, noise = 0.002, seed = 1 }: Simulation = {},
): UploadFile {
  const normal = normalNumbers(seed);
  const rows = Array.from({ length: 51 }, (_, point) => {
    const frequencyHz = 10 ** (4 - point / 10);
    const omega = 2 * Math.PI * frequencyHz;
    let [real, imaginary] = [rsOhm, omega * 5e-9];
    for (const [resistanceOhm, tauS, alpha] of arcs) {
      const size = (omega * tauS) ** alpha;
      const [a, b] = [1 + size * Math.cos((alpha * Math.PI) / 2), size * Math.sin((alpha * Math.PI) / 2)];
      real += (resistanceOhm * a) / (a * a + b * b);
      imaginary -= (resistanceOhm * b) / (a * a + b * b);
    }
    const level = noise * Math.hypot(real, imaginary);
    return [frequencyHz, real + level * normal(), imaginary + level * normal()].join(',');
  });
  return {
    name,
    mimeType: 'text/csv',
    buffer: Buffer.from(['Frequency (Hz),Re Z (ohm),Im Z (ohm)', ...rows].join('\n')),
  };
}

/** Returns the stack's id. */
export async function createStack(
  request: APIRequestContext,
  settings: { name: string } & Record<string, unknown>,
): Promise<number> {
  const response = await request.post('/api/stacks', { data: settings });
  expect(response.status(), await response.text()).toBe(201);
  return (await response.json()).id;
}

/** Returns the id of the file's first measurement. */
export async function upload(
  request: APIRequestContext,
  stackId: number,
  file: UploadFile,
  fields: Record<string, string | number | boolean> = {},
): Promise<number> {
  const response = await request.post(`/api/stacks/${stackId}/measurements`, { multipart: { file, ...fields } });
  expect(response.status(), await response.text()).toBe(201);
  return (await response.json()).measurements[0].id;
}

const SHARED = resolve(import.meta.dirname, '../../../../shared');
export const HAS_SHARED = existsSync(SHARED);

/** Real data kept beside the checkout. The test is skipped where they are absent. */
export function sharedPath(relative: string): string {
  test.skip(!HAS_SHARED, '../shared is absent');
  return resolve(SHARED, relative);
}
