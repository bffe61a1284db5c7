import { parse, resolve } from 'node:path';
import type { Command } from 'commander';
import { writeWhole } from '../golden/write-whole.js';
import type { Size } from '../layout/types.js';
import { exportPage } from './export-page.js';
import { screenOption, themeOption } from './options.js';

interface Options {
  theme?: string;
  screen?: Size;
  title?: string;
  out: string;
}

export function addExportCommand(program: Command): void {
  program
    .command('export')
    .description('write one HTML file that plays from disk, or on itch.io, with no network')
    .argument(
      '[game]',
      "a module whose default export is a scene, or a PICO-8 export's .js file; Hook if there is none",
    )
    .addOption(themeOption())
    .addOption(screenOption())
    .option('--title <text>', "the page's title (default: the game's file name)")
    .option('--out <file>', 'the file to write', 'game.html')
    .addHelpText('after', '\nExample:\n  pocketcase export cart.js --theme blue --out game.html')
    .action(async (game: string | undefined, { theme, screen, title, out }: Options) => {
      if (game !== undefined && resolve(game) === resolve(out))
        throw new Error(`--out would overwrite the game, ${game}`);
      const attributes = { theme, screen: screen && `${screen.width}x${screen.height}` };
      const html = await exportPage({
        game,
        title: title ?? (game === undefined ? 'Hook' : parse(game).name),
        attributes,
      });
      writeWhole(out, html);
      console.log(`Wrote ${out}, ${Math.ceil(Buffer.byteLength(html) / 1000)} kB.`);
    });
}
