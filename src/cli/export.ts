import { writeSbml } from '../formats/sbml/write-sbml.ts';
import { loadModel, type ModelOptions } from './model-options.ts';

export function exportCommand(path: string, options: ModelOptions): void {
  process.stdout.write(writeSbml(loadModel(path, options)));
}
