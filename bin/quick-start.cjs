// The everyday commands run from one bundle with V8's compiled code kept beside it, which shortens their start-up.
const { readFileSync, renameSync, writeFileSync } = require('node:fs');
const { createRequire } = require('node:module');
const { join } = require('node:path');
const { pathToFileURL } = require('node:url');
const { Script } = require('node:vm');

const bundle = join(__dirname, '../lib/cli/quick.cjs');

// The kept code only saves time, so a read-only installation does without it.
function ifPossible(act) {
  try {
    return act();
  } catch {
    return undefined;
  }
}

function run(command, args) {
  const kept = `${bundle}.${command}.${process.versions.v8}.cache`;
  const source = `(function (module, require, bundleUrl, loadModule) {${readFileSync(bundle, 'utf8')}\n})`;
  const script = new Script(source, { filename: bundle, cachedData: ifPossible(() => readFileSync(kept)) });
  const [loaded, url] = [{ exports: {} }, pathToFileURL(bundle).href];
  script.runInThisContext()(loaded, createRequire(bundle), url, (path) => import(new URL(path, url).href));
  loaded.exports.main(args).then(() => {
    if (script.cachedDataRejected === false || process.exitCode > 1) return;
    ifPossible(() => {
      writeFileSync(`${kept}.${process.pid}`, script.createCachedData());
      renameSync(`${kept}.${process.pid}`, kept);
    });
  });
}

module.exports = { run };
