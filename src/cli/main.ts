import { Command, CommanderError, Option } from 'commander';
import { InputError } from '../math/input-error.ts';
import { packageVersion } from '../project/package.ts';
import { analyzeCommand } from './analyze.ts';
import { checkCommand } from './check.ts';
import { explainCommand } from './explain.ts';
import { exportCommand } from './export.ts';
import { simulateCommand } from './simulate.ts';

const PAPER =
  'a paper to read automatically (.pdf, .docx, JATS .xml, .nxml or .xml.gz, .tex, .zip or .tar.gz of LaTeX, .md, .txt)';

const LANG = [
  '--lang <code>',
  'the language of the verdicts, such as id (default: that of the catalogue, or en)',
] as const;

function withModelOptions(command: Command): Command {
  return command
    .argument('<model>', 'a YAML or SBML model, or a case')
    .option(
      '--set <name=value>',
      'change a parameter or an initial value; repeat for more',
      (pair: string, all: string[] = []) => [...all, pair],
    )
    .option('--variant <id>', 'use a variant of the model');
}

function withSiteOptions(command: Command): Command {
  return command
    .argument('[folder]', 'the catalogue, which holds content/ and models/', '.')
    .option('--base <path>', 'the path that the site is served under, such as /name/', '/')
    .option('--cache <folder>', 'where audits are kept (default: .epiaudit in the catalogue)')
    .option('--port <number>', 'the port to serve on', '4321');
}

// Commands that need more than the engine load their code when they run.
function program(): Command {
  const cli = new Command('epiaudit')
    .description('Recomputes what a published epidemic model claims.')
    .version(packageVersion())
    .option('--debug', 'show the stack trace of a bug')
    .showHelpAfterError('Add --help to see the usage.')
    .exitOverride();
  cli
    .command('check')
    .description('audit papers, case files, or folders of them')
    .argument('<path...>', `a case, or ${PAPER}; a folder means its cases, or its papers if it has none`)
    .option('--json', 'print JSON')
    .option('--annotations', 'also print annotations for a GitHub pull request, and write the step summary')
    .option('--cache [folder]', 'keep audits and pages for "build" (default: .epiaudit beside content)')
    .option('--shard <i/n>', 'audit one part of n into the cache')
    .option(...LANG)
    .action(checkCommand);
  cli
    .command('screen')
    .description('audit every paper in a folder, and write a table and an overview; run it again to resume')
    .argument('<folder>', 'the papers, in any format that "check" reads, at any depth')
    .requiredOption('--out <folder>', 'where to write index.html, screen.csv, screen.json and the records for resuming')
    .option('--jobs <count>', 'papers at a time (default: the number of cores, as far as memory allows)')
    .option('--timeout <seconds>', 'the most time for one paper', '60')
    .option('--memory <MB>', 'the most memory for one job', '450')
    .option('--shard <i/n>', 'audit one part of n; merge the folders, then run without it')
    .option('--force', 'overwrite outputs that were edited, or that something else wrote')
    .option(...LANG)
    .action(async (folder, options) => (await import('./screen.ts')).screenCommand(folder, options));
  withModelOptions(
    cli.command('analyze').description('compute R0, its formula, the equilibria and the sensitivity indices'),
  )
    .option('--json', 'print JSON')
    .option('--infected <A,B>', 'name the infected states')
    .action(analyzeCommand);
  withModelOptions(cli.command('simulate').description('print a trajectory as CSV'))
    .requiredOption('--until <time>', 'when to stop')
    .option('--points <count>', 'rows to print', '101')
    .option('--show <a,b>', 'states, definitions or parameters to print')
    .option('--seed <number>', 'for a model with noise: print one path, and not the drift')
    .action(simulateCommand);
  withModelOptions(cli.command('export').description('print a model as a script for R or Python, as LaTeX or as SBML'))
    .addOption(new Option('--to <format>').choices(['r', 'python', 'latex', 'sbml']).makeOptionMandatory())
    .option('--until <time>', "when a script stops (default: the case's until, else 100)")
    .option('--points <count>', 'rows that a script prints (default: 101)')
    .action(exportCommand);
  cli
    .command('explain')
    .description('explain a verdict, a note, a cause or a rule')
    .argument('[id]')
    .option(...LANG)
    .action(explainCommand);
  cli
    .command('import')
    .description('draft a model and a case from SBML, or for each model of a paper')
    .argument('<file>', '.pdf, .docx, .tex, .zip or .tar.gz of LaTeX, .md, .txt, JATS XML (also gzipped) or SBML')
    .option('--out <folder>', 'the catalogue to write into', '.')
    .option('--id <id>', 'the name of the drafts (default: that of the file)')
    .option('--force', 'overwrite files that exist')
    .action(async (file, options) => (await import('./import.ts')).importCommand(file, options));
  cli
    .command('report')
    .description('write comments that a referee can send')
    .argument('<file>', `a case, or ${PAPER}`)
    .addOption(
      new Option('--format <format>', 'default: by the ending of --out, else markdown').choices([
        'markdown',
        'md',
        'html',
        'pdf',
      ]),
    )
    .option('--html', 'the same as --format html')
    .option(
      '--out <file>',
      'write to a file, not to standard output; a .pdf is the paper, with each comment at its place',
    )
    .option('--force', 'overwrite a file that exists')
    .option(...LANG)
    .action(async (file, options) => (await import('./report.ts')).reportCommand(file, options));
  cli
    .command('init')
    .description('write a small working catalogue')
    .argument('<folder>')
    .option('--force', 'overwrite files that exist')
    .action(async (folder, options) => (await import('./init.ts')).initCommand(folder, options));
  withSiteOptions(cli.command('build').description('build the site'))
    .option('--out <folder>', 'where to write it (default: dist in the catalogue)')
    .option('--site <url>', 'its public origin, for the sitemap and citations')
    .option('--serve', 'then serve it')
    .action(async (folder, options) => (await import('./build.ts')).buildCommand(folder, options));
  withSiteOptions(cli.command('dev').description('preview the site, auditing again on each save')).action(
    async (folder, options) => (await import('./dev.ts')).devCommand(folder, options),
  );
  return cli;
}

/** Runs the command line. Exit status: 0 fine, 1 a finding, 2 bad input, 3 a bug. */
export async function main(args: string[]): Promise<void> {
  // A reader such as `head` may close the pipe early.
  process.stdout.on('error', () => process.exit());
  try {
    await program().parseAsync(args, { from: 'user' });
  } catch (error) {
    if (error instanceof CommanderError) process.exitCode = error.exitCode === 0 ? 0 : 2;
    else if (error instanceof InputError) {
      process.stderr.write(`${error.describe()}\n`);
      process.exitCode = 2;
    } else {
      const detail = args.includes('--debug')
        ? (error as Error).stack
        : `${error}\nRun again with --debug for the stack trace.`;
      process.stderr.write(`This is a bug in epiaudit, not in your files. Please report it.\n${detail}\n`);
      process.exitCode = 3;
    }
  }
}
