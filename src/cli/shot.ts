import { resolve } from 'node:path';
import type { Command } from 'commander';
import { writeWhole } from '../golden/files.js';
import { shoot, type ShootOptions } from '../golden/index.js';
import { isWebAddress, locatePage } from '../golden/serve.js';
import { parseDevice, parseSize, sizeOf } from '../golden/views.js';
import { connectOption, deviceOption, insetsOption, sizeOption, themeOption, wholeNumber } from './common.js';

interface Options extends Omit<ShootOptions, 'view'> {
  size: string;
  device?: string;
  out: string;
}

export function addShotCommand(program: Command): void {
  program
    .command('shot')
    .description('write one picture of a page')
    .argument('[page]', 'a URL or an HTML file; Hook if there is none')
    .addOption(sizeOption())
    .addOption(deviceOption())
    .addOption(themeOption())
    .addOption(insetsOption())
    .option('--level <number>', "Hook's level, when there is no page", wholeNumber)
    .option('--press <buttons>', 'buttons to tap first, such as down,down,a', (list) => list.split(/[\s,]+/))
    .option('--ticks <number>', 'sixtieths of a second to run first (default: 30)', wholeNumber)
    .addOption(connectOption())
    .option('--out <file>', 'the PNG to write', 'case.png')
    .addHelpText('after', '\nExample:\n  pocketcase shot --size 390x844@3 --theme red --out case.png')
    .action(async (page: string | undefined, { size, device, out, ...options }: Options) => {
      if (page !== undefined && !isWebAddress(page) && locatePage(page).path === resolve(out)) {
        throw new Error(`${out} is the page itself: give --out another name`);
      }
      const view = sizeOf(device === undefined ? parseSize(size) : parseDevice(device));
      const { png, width, height, faults } = await shoot({ ...options, page, view });
      writeWhole(out, png);
      for (const fault of faults) console.warn(`Not exact: ${fault}`);
      console.log(`Wrote ${out}, ${width} × ${height}.`);
    });
}
