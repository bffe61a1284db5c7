import { Option, type Command } from 'commander';
import { parseDevice, parseSize } from '../golden/views.js';
import { layoutCase, SCREEN_FITS, type Insets, type ScreenFit, type Size } from '../layout/index.js';
import { deviceOption, insetsOption, printJson, screenOption, sizeOption } from './common.js';

interface Options {
  size: string;
  device?: string;
  insets?: Insets;
  screen?: Size;
  fit: ScreenFit;
}

export function addLayoutCommand(program: Command): void {
  program
    .command('layout')
    .description('print where the game, the buttons and the parts go, as JSON in device pixels')
    .addOption(sizeOption())
    .addOption(deviceOption())
    .addOption(insetsOption())
    .addOption(screenOption())
    .addOption(
      new Option('--fit <fit>', 'keep the game the same size when the device turns, or make it as large as fits')
        .choices(SCREEN_FITS)
        .default('steady'),
    )
    .addHelpText(
      'after',
      '\nExamples:\n  pocketcase layout --size 390x844@3 --insets 47,0,34,0\n  pocketcase layout --size 1920x969 --screen 320x180 --fit largest',
    )
    .action(({ size, device, insets, screen, fit }: Options) => {
      const { width, height, ratio } = device === undefined ? parseSize(size) : parseDevice(device);
      const scaled = (css = 0): number => Math.round(css * ratio);
      const { top, right, bottom, left } = insets ?? {};
      printJson(
        layoutCase({
          width: scaled(width),
          height: scaled(height),
          pixelRatio: ratio,
          insets: { top: scaled(top), right: scaled(right), bottom: scaled(bottom), left: scaled(left) },
          screen,
          fit,
        }),
      );
    });
}
