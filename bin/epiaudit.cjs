#!/usr/bin/env node
const { existsSync } = require('node:fs');
const { join } = require('node:path');

const args = process.argv.slice(2);
const command = args.find((arg) => !arg.startsWith('-'));

if (!existsSync(join(__dirname, '../lib/digest.txt'))) {
  process.stderr.write('epiaudit is not compiled. Run "npm run compile" in its folder.\n');
  process.exitCode = 3;
} else if (['check', 'analyze', 'simulate'].includes(command)) {
  require('./quick-start.cjs').run(command, args);
} else if (command === 'build' && !args.includes('--serve')) {
  require('./quick-start.cjs').run(command, args, 'site.cjs');
} else if (!['build', 'dev'].includes(command) || !require('./newer-node.cjs').restartIfOld(__filename, args)) {
  import('../lib/cli/main.js').then(({ main }) => main(args));
}
