// Runs a WASI command module on Node, as `weir run` does on wazero.

import fs from 'node:fs';
import path from 'node:path';
import v8 from 'node:v8';
import { Worker, isMainThread, workerData } from 'node:worker_threads';

const USAGE = 'usage: node run.mjs [--dir HOST[:GUEST]] [--follow-links] [--env KEY=VALUE] FILE [ARGS]';
const TRAP_STATUS = 134;
const STACK_GUARD = 4096;
const CLOSED_PIPE_STATUS = 141;
const PROFILE_EXPORT = '__weir_profile';

// WASI's numbers.
const ERRNO = { EACCES: 2, EAGAIN: 6, EEXIST: 20, EINVAL: 28, EIO: 29, ELOOP: 32, ENAMETOOLONG: 37, ENOENT: 44,
  ENOSPC: 51, ENOTDIR: 54, EPERM: 63, EPIPE: 64, EROFS: 69 };
const FIRST_MOUNT = 3;
const FOLLOW = 1;

/** @typedef {Record<string, (...args: any[]) => number>} Calls WASI's functions, by name */
/** @typedef {() => Buffer} Memory returns a view of the program's memory as it is now */

// Touching process.stderr would switch a pipe to non-blocking mode.
function fail(status, message) {
  try {
    fs.writeSync(2, `${message}\n`);
  } finally {
    process.exit(status);
  }
}

function parseArguments(argv) {
  const options = { dirs: [], env: {}, followLinks: false };
  while (argv[0]?.startsWith('-')) {
    const argument = argv.shift();
    if (argument === '--') break;
    if (argument === '--help' || argument === '-h') {
      fs.writeSync(1, `${USAGE}\n`);
      process.exit(0);
    }
    if (argument === '--follow-links') {
      options.followLinks = true;
      continue;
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
      if (errno !== ERRNO.EAGAIN || fd > 2) return errno;
      Atomics.wait(never, 0, 0, pause);
    }
  };
}

/**
 * Mends the calls on descriptors.
 * @param {Calls} calls
 * @param {Memory} memory
 * @returns {Calls}
 */
function descriptorCalls(calls, memory) {
  const { O_APPEND, O_DSYNC, O_NONBLOCK } = fs.constants;
  const wasiFlags = [[O_APPEND, 1], [O_DSYNC, 2], [O_NONBLOCK, 4]];
  const write = blocking(calls.fd_write);
  return {
    fd_read: blocking(calls.fd_read),
    // Node ignores the signal that would end a native program.
    fd_write(fd, vectors, count, result) {
      const errno = write(fd, vectors, count, result);
      return errno === ERRNO.EPIPE && fd <= 2 ? process.exit(CLOSED_PIPE_STATUS) : errno;
    },
    // Node passes on the system's flags as they are, and grants a standard stream every right.
    fd_fdstat_get(fd, result) {
      const errno = calls.fd_fdstat_get(fd, result);
      if (errno || process.platform === 'win32') return errno;
      const status = memory().subarray(result >>> 0);
      const native = status.readUInt16LE(2);
      status.writeUInt16LE(wasiFlags.reduce((all, [flag, bit]) => (native & flag ? all | bit : all), 0), 2);
      const [READ, WRITE] = [2, 64];
      status[8] &= ~[WRITE, READ, 0, 0][native & 3];
      return 0;
    },
  };
}

/**
 * Follows a path as the system will, and throws if it leads out of its directory.
 * @param {string} top
 * @param {string} relative
 * @param {boolean} follows whether a link at the end counts
 * @param {Set<string>} directories those known to be no links, to which it adds
 */
function confine(top, relative, follows, directories) {
  const refuse = (/** @type {string} */ code) => { throw Object.assign(new Error(code), { code }); };
  const pending = relative.split('/');
  const reached = [];
  for (let links = 0; pending.length > 0; ) {
    const name = pending.shift();
    if (name === '..') {
      if (reached.pop() === undefined) refuse('EPERM');
    } else if (name !== '' && name !== '.') {
      if (pending.length === 0 && !follows) return;
      const file = [top, ...reached, name].join('/');
      const status = directories.has(file) || fs.lstatSync(bytesOf(file), { throwIfNoEntry: false });
      if (!status) return;
      if (status === true || !status.isSymbolicLink()) {
        if (status !== true && status.isDirectory()) directories.add(file);
        reached.push(name);
        continue;
      }
      const target = fs.readlinkSync(bytesOf(file), 'latin1');
      if (path.isAbsolute(target)) refuse('EPERM');
      if (++links > 40) refuse('ELOOP');
      pending.unshift(...target.replaceAll(path.sep, '/').split('/'));
    }
  }
}

/**
 * Paths need not be UTF-8, so they are kept with one character for each byte.
 * @param {string} text
 */
function bytesOf(text) {
  return Buffer.from(text, 'latin1');
}

/**
 * Sets times from WASI's arguments. Node counts microseconds.
 * @param {Buffer} file
 * @param {fs.BigIntStats} old its status, which is a link's if that is not to be followed
 * @param {bigint} accessed
 * @param {bigint} modified
 * @param {number} which
 */
function setTimes(file, old, accessed, modified, which) {
  const now = BigInt(Date.now()) * 1_000_000n;
  const choose = (given, kept, bits) => (bits & 1 ? given : bits & 2 ? now : kept);
  const times = [choose(accessed, old.atimeNs, which), choose(modified, old.mtimeNs, which >> 2)];
  const [atime, mtime] = times.map((time) => (Number(time / 1000n) + 0.5) / 1e6);
  if (old.isSymbolicLink()) {
    fs.lutimesSync(file, atime, mtime);
  } else if (times[0] === old.atimeNs && times[1] === old.mtimeNs) {
    fs.chmodSync(file, Number(old.mode) & 0o7777); // this marks the change, and keeps the nanoseconds
  } else {
    fs.utimesSync(file, atime, mtime);
  }
}

/**
 * Mends the calls on paths that start at a mount, which are all that Weir's C library makes.
 * Node lets a link in the middle of a path lead anywhere, follows one at the end by its spelling,
 * refuses to make one that starts with "..", and sets times in whole seconds.
 * @param {Calls} calls
 * @param {Memory} memory
 * @param {string[]} mounts the host's directories, in the order of their descriptors
 * @param {boolean} followLinks
 * @returns {Calls}
 */
function pathCalls(calls, memory, mounts, followLinks) {
  const tops = new Map(mounts.map((dir, i) => [FIRST_MOUNT + i, fs.realpathSync(dir, 'latin1')]));
  /** @type {Map<number, string>} where each descriptor was opened */
  const opened = new Map();
  /** @type {Set<string>} what has been a directory since the last call that could put a link in its place */
  const directories = new Set();
  const text = (at, length) => memory().toString('latin1', at >>> 0, (at >>> 0) + length);

  /**
   * Checks a path, and returns it as the host knows it if it starts at a mount.
   * @param {number} fd
   * @param {number} at
   * @param {number} length
   * @returns {string | undefined}
   */
  function locate(fd, at, length, lookup = 0) {
    if (!tops.has(fd)) return undefined;
    let spelled = text(at, length);
    if (/(^|\/)\.{0,2}(\/|$)/.test(spelled)) { // not a row of plain names
      spelled = path.posix.normalize(spelled); // as Node reads it
      if (/^(\/|\.\.(\/|$))/.test(spelled) || length === 0) return undefined; // Node refuses these
    }
    const [top, follows] = [tops.get(fd), (lookup & FOLLOW) !== 0];
    const parent = spelled.lastIndexOf('/');
    const isPlain = !follows && (parent < 0 || (parent < spelled.length - 1 && directories.has(`${top}/${spelled.slice(0, parent)}`)));
    if (!followLinks && !isPlain) confine(top, spelled, follows, directories);
    return `${top}/${spelled}`;
  }

  const checked = (call) => (fd, at, length, ...rest) => {
    locate(fd, at, length);
    return call(fd, at, length, ...rest);
  };

  /** @type {Calls} */
  const mended = {
    path_create_directory: checked(calls.path_create_directory),
    path_remove_directory: checked(calls.path_remove_directory),
    path_unlink_file: checked(calls.path_unlink_file),
    path_readlink: checked(calls.path_readlink),
    path_rename: checked((fd, at, length, ...to) => {
      locate(...to);
      directories.clear();
      return calls.path_rename(fd, at, length, ...to);
    }),
    path_link(fd, lookup, at, length, ...to) {
      locate(fd, at, length, lookup);
      locate(...to);
      directories.clear();
      return calls.path_link(fd, lookup, at, length, ...to);
    },
    path_symlink(targetAt, targetLength, ...at) {
      const [target, file] = [text(targetAt, targetLength), locate(...at)];
      directories.clear();
      if (!file || target.startsWith('/')) return calls.path_symlink(targetAt, targetLength, ...at);
      fs.symlinkSync(bytesOf(target), bytesOf(file));
      return 0;
    },
    // The system follows a link if Node does not.
    path_open(fd, lookup, at, length, flags, rights, inherited, fdFlags, result) {
      const file = locate(fd, at, length, lookup);
      const errno = calls.path_open(fd, file ? 0 : lookup, at, length, flags, rights, inherited, fdFlags, result);
      if (!errno && file) opened.set(memory().readUInt32LE(result >>> 0), file);
      return errno;
    },
    path_filestat_get(fd, lookup, at, length, result) {
      const file = locate(fd, at, length, lookup);
      if (!file || !(lookup & FOLLOW)) return calls.path_filestat_get(fd, lookup, at, length, result);
      const s = fs.statSync(bytesOf(file), { bigint: true });
      const type = [s.isBlockDevice(), s.isCharacterDevice(), s.isDirectory(), s.isFile()].indexOf(true) + 1;
      [s.dev, s.ino, BigInt(type), s.nlink, s.size, s.atimeNs, s.mtimeNs, s.ctimeNs]
        .forEach((field, i) => memory().writeBigUInt64LE(BigInt.asUintN(64, field), (result >>> 0) + 8 * i));
      return 0;
    },
    path_filestat_set_times(fd, lookup, at, length, ...times) {
      const file = locate(fd, at, length, lookup);
      if (!file) return calls.path_filestat_set_times(fd, lookup, at, length, ...times);
      const stat = lookup & FOLLOW ? fs.statSync : fs.lstatSync;
      setTimes(bytesOf(file), stat(bytesOf(file), { bigint: true }), ...times);
      return 0;
    },
    // Node hides its own descriptor, so this goes by the name while that is still the file's.
    fd_filestat_set_times(fd, ...times) {
      const named = opened.has(fd) && statusIfAny(bytesOf(opened.get(fd)));
      if (!named || !isOpenAs(fd, named)) return calls.fd_filestat_set_times(fd, ...times);
      setTimes(bytesOf(opened.get(fd)), named, ...times);
      return 0;
    },
    fd_close(fd) {
      tops.delete(fd);
      opened.delete(fd);
      return calls.fd_close(fd);
    },
  };

  /**
   * Node answers only into the program's memory, whose first bytes are borrowed for it.
   * @param {number} fd
   * @param {fs.BigIntStats} status
   */
  function isOpenAs(fd, { dev, ino }) {
    const answer = memory().subarray(0, 64);
    const saved = Buffer.from(answer);
    const same = !calls.fd_filestat_get(fd, 0) && answer.readBigUInt64LE(0) === dev && answer.readBigUInt64LE(8) === ino;
    saved.copy(answer);
    return same;
  }

  return mapValues(mended, returningErrno);
}

/** @param {Buffer} file */
function statusIfAny(file) {
  try {
    return fs.statSync(file, { bigint: true });
  } catch {
    return undefined;
  }
}

/** @param {(...args: any[]) => number} call one that may throw the errors of node:fs */
function returningErrno(call) {
  return (/** @type {any[]} */ ...args) => {
    try {
      return call(...args);
    } catch (error) {
      if (!error.code) throw error;
      return ERRNO[error.code] ?? ERRNO.EIO;
    }
  };
}

/**
 * An address above 2 GiB arrives as a negative number, which Node refuses.
 * @param {Calls} calls
 * @returns {Calls}
 */
function takingUnsigned(calls) {
  const isNegative = (/** @type {unknown} */ value) => typeof value === 'number' && value < 0;
  const unsigned = (/** @type {any} */ value) => (isNegative(value) ? value >>> 0 : value);
  return mapValues(calls, (call) => (...args) => {
    const errno = call(...args);
    return errno === ERRNO.EINVAL && args.some(isNegative) ? call(...args.map(unsigned)) : errno;
  });
}

/**
 * @param {Calls} calls
 * @param {(call: Calls[string]) => Calls[string]} wrap
 * @returns {Calls}
 */
function mapValues(calls, wrap) {
  return Object.fromEntries(Object.entries(calls).map(([name, call]) => [name, wrap(call)]));
}

function trapCause(error, instance) {
  if (error instanceof RangeError) return 'stack overflow: calls are nested too deeply for the engine';
  if (/out of bounds/.test(error.message) && instance.exports.__stack_pointer?.value < STACK_GUARD) {
    return 'stack overflow: raise the stack size by linking with -Wl,-z,stack-size=BYTES';
  }
  return error.message;
}

/**
 * Writes the profile of a module with counters, unless it has done so itself.
 * @param {WebAssembly.Instance} instance
 * @param {Memory} memory
 * @param {string} file
 */
function saveProfile(instance, memory, file) {
  const at = instance.exports[PROFILE_EXPORT]?.() >>> 0;
  if (at) fs.writeFileSync(file, memory().subarray(at + 4, at + 4 + memory().readUInt32LE(at)));
}

async function run({ args, env, dirs, followLinks }) {
  process.removeAllListeners('warning'); // node:wasi warns that it is experimental.
  const { WASI } = await import('node:wasi');
  const mounts = preopens(dirs);
  const file = fs.readFileSync(args[0]);
  const start = file.toString('latin1', 0, 2) === '#!' ? file.indexOf('\n') + 1 : 0; // a launcher
  const module = await WebAssembly.compile(file.subarray(start));
  if (process.env.WEIR_PROFILE_FILE && WebAssembly.Module.exports(module).some(({ name }) => name === PROFILE_EXPORT)) {
    env.WEIR_PROFILE_FILE ??= process.env.WEIR_PROFILE_FILE;
  }
  const wasi = new WASI({ version: 'preview1', args, env, preopens: mounts, returnOnExit: true });
  const calls = takingUnsigned(wasi.wasiImport);
  let view = Buffer.alloc(0); // growing the memory empties it
  const memory = () => (view.length ? view : (view = Buffer.from(instance.exports.memory.buffer)));
  const instance = await WebAssembly.instantiate(module, {
    wasi_snapshot_preview1: {
      ...calls,
      ...descriptorCalls(calls, memory),
      ...pathCalls(calls, memory, Object.values(mounts), followLinks),
    },
  });
  try {
    const status = wasi.start(instance) & 0xff;
    saveProfile(instance, memory, env.WEIR_PROFILE_FILE || 'default.weirprof');
    return status;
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
