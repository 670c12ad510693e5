// The everyday commands run from bundles with V8's compiled code kept beside them, which shortens their start-up.
const { readFileSync, renameSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

/** The lazily loaded modules that have a bundle of their own. */
const BUNDLES = new Map([['../project/papers.js', 'papers.cjs']]);

// The kept code only saves time, so a read-only installation does without it.
function ifPossible(act) {
  try {
    return act();
  } catch {
    return undefined;
  }
}

function open(name, command, loadModule) {
  const bundle = join(__dirname, '../lib/cli', name);
  const kept = `${bundle}.${command}.${process.versions.v8}.cache`;
  const source = `(function (module, require, bundleUrl, loadModule) {${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, { filename: bundle, cachedData: ifPossible(() => readFileSync(kept)) });
  const [loaded, url] = [{ exports: {} }, pathToFileURL(bundle).href];
  script.runInThisContext()(loaded, createRequire(bundle), url, (path) => loadModule(path, url));
  let isKept = script.cachedDataRejected === false;
  const keep = () => {
    if (isKept) return;
    isKept = true;
    // Several threads may be at this at once.
    const draft = `${kept}.${process.pid}-${Math.random().toString(36).slice(2)}.cache`;
    ifPossible(() => {
      writeFileSync(draft, script.createCachedData());
      renameSync(draft, kept);
    });
  };
  return { exports: loaded.exports, keep };
}

function run(command, args, bundle = 'quick.cjs') {
  const opened = new Map();
  const exportsOf = (name) => {
    if (!opened.has(name)) opened.set(name, open(name, command, loadModule));
    return opened.get(name).exports;
  };
  const loadModule = async (path, from) =>
    BUNDLES.has(path) ? exportsOf(BUNDLES.get(path)) : import(path.startsWith('.') ? new URL(path, from).href : path);
  exportsOf(bundle)
    .main(args)
    .then(() => {
      // Only what has run is compiled, so the last bundle to be opened, which did the work, is the one to keep.
      if (!(process.exitCode > 1)) [...opened.values()].at(-1).keep();
    });
}

module.exports = { open, run };
