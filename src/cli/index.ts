#!/usr/bin/env node
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { addLevelCommand } from './level.js';
import { Exit, messageOf } from './output.js';

const program = new Command('pocketcase')
  .description('Tools for the pixel-art handheld case, and for its game, Hook.')
  .version(version)
  .showHelpAfterError('Add --help to see how to use it.')
  .exitOverride();

addLevelCommand(program);

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already printed its own.
  if (!(error instanceof CommanderError)) console.error(`pocketcase: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? Exit.ok : Exit.couldNotRun;
}
