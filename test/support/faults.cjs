// Preloaded into a run, this stands for the bugs that we do not know of: an audit goes wrong when it opens a named file.
const fs = require('node:fs');
const { syncBuiltinESMExports } = require('node:module');
const { isMainThread } = require('node:worker_threads');

const hoard = [];
const FAULTS = {
  hang() {
    if (process.env.PID_FILE) fs.writeFileSync(process.env.PID_FILE, String(process.pid));
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
  },
  throw: () => hoard.missing.length,
  exit: () => process.exit(),
  heap() {
    for (;;) hoard.push(new Array(1e6).fill(0.5));
  },
  buffers() {
    while (hoard.length < 100) hoard.push(Buffer.alloc(1e7, 1));
    FAULTS.hang();
  },
};

if (!isMainThread) {
  const [faults, read] = [JSON.parse(process.env.FAULTS), fs.readFileSync];
  fs.readFileSync = (path, ...rest) => {
    FAULTS[faults[path]]?.();
    return read(path, ...rest);
  };
  syncBuiltinESMExports();
}
