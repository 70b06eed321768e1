import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmod, mkdtemp, rm } from 'node:fs/promises';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { promisify } from 'node:util';
import { expect } from '@playwright/test';

export const ADMIN_TOKEN = 'test-administrator-token-0123456789abcdef';

const PROJECT = resolve(import.meta.dirname, '../../..');

export interface Portal {
  url: string;
  /** All that it has printed. */
  log: () => string;
  /** The folder under which it may watch others. */
  share: string;
  stop: () => Promise<void>;
}

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** Starts the packaged portal on a database of its own: empty, or as an earlier release stored it. */
export async function startPortal(release: string | null): Promise<Portal> {
  const folder = await mkdtemp(join(tmpdir(), 'arcwise-browser-'));
  // Under root, PostgreSQL runs as another user, who must be able to enter.
  await chmod(folder, 0o711);
  const port = await freePort();
  const share = join(folder, 'share');
  // The developer's own settings could point at a real database.
  const inherited = Object.entries(process.env).filter(([name]) => !/^(ARCWISE|QUARKUS)_/.test(name));
  const env = {
    ...Object.fromEntries(inherited),
    ARCWISE_SKIP_BUILD: '1',
    ARCWISE_JAVA_OPTS: '-XX:+UseSerialGC -Darcwise.start-cold=true',
    ARCWISE_PORT: String(port),
    ARCWISE_DATA_DIR: join(folder, 'data'),
    ARCWISE_ADMIN_TOKEN: ADMIN_TOKEN,
    ARCWISE_WATCH_ROOTS: share,
    ARCWISE_QUIET_SECONDS: '1',
    // Not the browser's, so that a time shown or typed in the wrong zone is noticed.
    ARCWISE_TIME_ZONE: 'Europe/Ljubljana',
  };
  if (release) {
    const backup = join(PROJECT, 'src/test/resources/releases', release, 'backup.zip');
    await promisify(execFile)(join(PROJECT, 'bin/arcwise'), ['restore', backup], { env });
  }
  const child = spawn(join(PROJECT, 'bin/start'), { env });
  let log = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.on('data', (text) => {
      log += text;
    });
  }
  const exited = once(child, 'exit');
  const stop = async () => {
    child.kill('SIGTERM');
    await exited;
    await rm(folder, { recursive: true, force: true });
  };
  try {
    await expect
      .poll(() => log.includes('is ready at') || child.exitCode !== null, { timeout: 150_000, intervals: [100] })
      .toBe(true);
    expect(child.exitCode).toBeNull();
  } catch (cause) {
    await stop();
    throw new Error(`The portal did not start:\n${log}`, { cause });
  }
  return { url: `http://127.0.0.1:${port}`, log: () => log, share, stop };
}
