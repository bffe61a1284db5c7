#!/usr/bin/env node
import { constants } from 'node:os';
import { Command, CommanderError } from 'commander';
import { version } from '../../package.json';
import { messageOf } from '../text/message.js';
import { Exit } from './common.js';

const program = new Command('pocketcase')
  .description('Tools for the pixel-art handheld case, and for its game, Hook.')
  .version(version)
  .showHelpAfterError('Add --help to see how to use it.')
  .addHelpText('after', '\nExample:\n  pocketcase shot --theme blue --out case.png')
  .exitOverride();

const COMMANDS: Record<string, () => Promise<(program: Command) => void>> = {
  shot: async () => (await import('./shot.js')).addShotCommand,
  layout: async () => (await import('./layout.js')).addLayoutCommand,
  golden: async () => (await import('./golden.js')).addGoldenCommand,
  level: async () => (await import('./level.js')).addLevelCommand,
  export: async () => (await import('./export.js')).addExportCommand,
  palette: async () => (await import('./palette.js')).addPaletteCommand,
  skin: async () => (await import('./skin.js')).addSkinCommand,
};

// Loading every command takes most of a second, so one that is named is loaded alone.
const named = Object.entries(COMMANDS).filter(([name]) => name === process.argv[2]);
for (const [, load] of named.length > 0 ? named : Object.entries(COMMANDS)) (await load())(program);

// Calling `exit` runs the launcher's exit handler, which closes the browser.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
  process.once(signal, () => process.exit(128 + constants.signals[signal]));
}

// A reader such as `head` may leave before the end, which is no fault of ours.
process.stdout.on('error', (error: NodeJS.ErrnoException) => {
  if (error.code !== 'EPIPE') throw error;
});

try {
  await program.parseAsync();
} catch (error) {
  // Commander has already printed its own errors.
  if (!(error instanceof CommanderError)) console.error(`pocketcase: ${messageOf(error)}`);
  process.exitCode = error instanceof CommanderError && error.exitCode === 0 ? Exit.ok : Exit.couldNotRun;
}
