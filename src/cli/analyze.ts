import { analyze } from '../analysis/analyze.ts';
import { analysisText } from '../report/terminal.ts';
import { loadSetting, type ModelOptions } from './model-options.ts';

export function analyzeCommand(path: string, options: ModelOptions & { json?: boolean }): void {
  const analysis = analyze(loadSetting(path, options));
  process.stdout.write(options.json ? `${JSON.stringify(analysis, null, 2)}\n` : analysisText(analysis));
}
