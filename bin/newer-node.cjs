// Astro needs a newer Node than the engine does. The optional `node` package supplies one.
const { spawn } = require('node:child_process');
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

function isNewEnough() {
  const needed = /(\d+)\.(\d+)/.exec(require('astro/package.json').engines.node).slice(1).map(Number);
  const [major, minor] = process.versions.node.split('.').map(Number);
  return major > needed[0] || (major === needed[0] && minor >= needed[1]);
}

function suppliedNode() {
  const platform = `${process.platform.replace('win32', 'win')}-${process.arch}`;
  for (const name of ['node', `node-${platform}`, `node-bin-${platform}`]) {
    const folders = require.resolve.paths(name).map((modules) => join(modules, name, 'bin'));
    const found = folders
      .map((folder) => join(folder, process.platform === 'win32' ? 'node.exe' : 'node'))
      .find(existsSync);
    if (found && dirname(found) !== dirname(process.execPath)) return found;
  }
  return undefined;
}

/** The path of a Node that Astro runs on, and what to say if there is none. */
function nodeForAstro() {
  const { engines } = require('astro/package.json');
  return {
    path: isNewEnough() ? process.execPath : suppliedNode(),
    problem: `Building a site needs Node ${engines.node}, and this is ${process.version}`,
    remedy:
      'Use a newer Node, or let the optional "node" package run its install script: "pnpm approve-builds" with pnpm,\n' +
      'and with npm install epiaudit again with its optional dependencies and their install scripts.',
  };
}

/** Runs a script again on the supplied Node when this one is too old. False when there is no need. */
function restartIfOld(script, args) {
  if (isNewEnough()) return false;
  const { path: node, problem, remedy } = nodeForAstro();
  if (!node) {
    process.stderr.write(`${problem}.\n${remedy}\n`);
    process.exitCode = 2;
    return true;
  }
  const child = spawn(node, [script, ...args], { stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
  child.on('exit', (status) => process.exit(status ?? 130));
  return true;
}

module.exports = { nodeForAstro, restartIfOld };
