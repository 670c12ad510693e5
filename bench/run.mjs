// Prints the table of docs/performance.md. Name parts to run only those: npm run bench -- trajectories startUp
import { availableParallelism, cpus } from 'node:os';
import { delays } from './delays.mjs';
import { analyses, largeModel, peerVersions, trajectories } from './engine.mjs';
import { exports } from './exports.mjs';
import { papers, pdf } from './papers.mjs';
import { catalogue, groups, startUp } from './processes.mjs';
import { screening } from './screening.mjs';
import { sliders } from './sliders.mjs';

// The large model goes first, so that it is timed before anything is warm.
const PARTS = {
  largeModel,
  trajectories,
  delays,
  analyses,
  groups,
  startUp,
  papers,
  pdf,
  screening,
  sliders,
  catalogue,
  exports,
};
const asked = process.argv.slice(2);
const unknown = asked.find((name) => !Object.hasOwn(PARTS, name));
if (unknown) throw new Error(`There is no part "${unknown}". Choose from ${Object.keys(PARTS).join(', ')}.`);
const chosen = asked.length > 0 ? asked : Object.keys(PARTS);

const peers = chosen.some((name) => /trajectories|analyses/.test(name)) ? `, ${peerVersions()}` : '';
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}${peers}\n`);
console.log('| Work | epiaudit | Beside | Target | Holds |\n|---|---|---|---|---|');
for (const name of chosen) for await (const line of PARTS[name]()) console.log(line);
