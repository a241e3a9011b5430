// Runs a WASI command module on Node, as `weir run` does on wazero.

import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { Worker, isMainThread, workerData } from 'node:worker_threads';

const USAGE = 'usage: node run.mjs [--dir HOST[:GUEST]] [--env KEY=VALUE] FILE [ARGS]';
const TRAP_STATUS = 134;
const STACK_GUARD = 4096;
const EAGAIN = 6;

// Touching process.stderr would switch a pipe to non-blocking mode.
function fail(status, message) {
  fs.writeSync(2, `${message}\n`);
  process.exit(status);
}

function parseArguments(argv) {
  const options = { dirs: [], env: {} };
  while (argv[0]?.startsWith('-')) {
    const argument = argv.shift();
    if (argument === '--') break;
    if (argument === '--help' || argument === '-h') {
      fs.writeSync(1, `${USAGE}\n`);
      process.exit(0);
    }
    const [, flag, attached] = /^--(dir|env)(?:=(.*))?$/s.exec(argument) ?? fail(2, USAGE);
    const value = attached ?? argv.shift() ?? fail(2, USAGE);
    if (flag === 'dir') {
      options.dirs.push(value);
    } else {
      const [, key, text] = /^([^=]+)=(.*)$/s.exec(value) ?? fail(2, USAGE);
      options.env[key] = text;
    }
  }
  if (argv.length === 0) fail(2, USAGE);
  return { ...options, args: argv };
}

// Returns the [host, guest] pairs that make dir reachable by its absolute path
// and by paths relative to the working directory.
function otherSpellings(dir) {
  let relative = path.relative('.', dir).replaceAll(path.sep, '/') || '.';
  const mounts = [[dir, path.resolve(dir)], [dir, relative]];
  const containsCwd = path.posix.basename(relative) === '..';
  while (containsCwd && relative !== '.') {
    relative = path.posix.dirname(relative);
    mounts.push([relative, relative]);
  }
  return mounts;
}

function preopens(dirs) {
  const named = [];
  const aliases = [];
  for (const dir of dirs) {
    const [, host, guest] = /^(.+):([^\\]*)$/s.exec(dir) ?? [dir, dir];
    if (!fs.statSync(host).isDirectory()) throw new Error(`cannot mount ${host}: not a directory`);
    named.push([host, guest || host]);
    if (!guest || guest === host) aliases.push(...otherSpellings(host));
  }
  const byPlace = new Map();
  for (const [host, guest] of [...named, ...aliases]) {
    // A guest starts in its root, so "a" and "/a" are one place.
    const place = path.posix.normalize(`./${guest}/`);
    if (!byPlace.has(place)) byPlace.set(place, [guest, host]);
  }
  return Object.fromEntries(byPlace.values());
}

// A standard stream may be inherited in non-blocking mode, which C programs do
// not expect. This waits on their behalf.
function blocking(transfer) {
  const never = new Int32Array(new SharedArrayBuffer(4));
  return (fd, vectors, count, result) => {
    for (let pause = 0.05; ; pause = Math.min(2 * pause, 10)) {
      const errno = transfer(fd, vectors, count, result);
      if (errno !== EAGAIN || fd > 2) return errno;
      Atomics.wait(never, 0, 0, pause);
    }
  };
}

function trapCause(error, instance) {
  if (error instanceof RangeError) return 'stack overflow: calls are nested too deeply for the engine';
  if (/out of bounds/.test(error.message) && instance.exports.__stack_pointer?.value < STACK_GUARD) {
    return 'stack overflow: raise the stack size by linking with -Wl,-z,stack-size=BYTES';
  }
  return error.message;
}

async function run({ args, env, dirs }) {
  process.removeAllListeners('warning'); // node:wasi warns that it is experimental.
  const { WASI } = await import('node:wasi');
  const wasi = new WASI({ version: 'preview1', args, env, preopens: preopens(dirs), returnOnExit: true });
  const calls = wasi.wasiImport;
  const { instance } = await WebAssembly.instantiate(fs.readFileSync(args[0]), {
    wasi_snapshot_preview1: { ...calls, fd_read: blocking(calls.fd_read), fd_write: blocking(calls.fd_write) },
  });
  try {
    return wasi.start(instance) & 0xff;
  } catch (error) {
    if (!(error instanceof WebAssembly.RuntimeError || error instanceof RangeError)) throw error;
    return fail(TRAP_STATUS, `${args[0]}: ${trapCause(error, instance)}`);
  }
}

if (isMainThread) {
  // Node 20 can abort when a garbage collection starts inside a fast WASI call.
  v8.setFlagsFromString('--no-turbo-fast-api-calls');
  // The main thread's stack holds only some ten thousand calls; a worker's can
  // be larger. The program writes to the descriptors itself, so the worker's
  // own streams are left unconnected.
  new Worker(new URL(import.meta.url), {
    workerData: parseArguments(process.argv.slice(2)),
    resourceLimits: { stackSizeMb: 64 },
    stdout: true,
    stderr: true,
  })
    .on('error', (error) => fail(1, `run.mjs: ${error.message}`))
    .on('exit', (status) => process.exit(status));
} else {
  process.exit(await run(workerData));
}
