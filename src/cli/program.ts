import { Command } from 'commander';
import { description, version } from '../../package.json';
import { addExplainCommand } from './explain';
import { addRunCommand } from './run';
import { addServeCommand } from './serve';
import { printableLines } from './terminal';

export function createProgram(): Command {
  const program = new Command('boot-order')
    .description(description)
    .version(version)
    .showHelpAfterError('Add --help to see how to call it.')
    .configureOutput({
      // A message about a wrong call repeats what the user typed.
      outputError: (text, write) => write(printableLines(text)),
    })
    .exitOverride();
  addServeCommand(program);
  addRunCommand(program);
  addExplainCommand(program);
  return program;
}
