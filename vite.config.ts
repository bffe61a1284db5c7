import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vite';
import { docs } from './scripts/docs-plugin.js';
import { fontLicences, hookLanguages } from './scripts/languages-plugin.js';
import { elementForMake } from './scripts/make-plugin.js';
import { offline } from './scripts/offline-plugin.js';
import { siteFiles } from './scripts/site-files.js';
import { skins } from './scripts/skins-plugin.js';
import targets from './src/export/browser-targets.json' with { type: 'json' };

const source = (path: string): string => fileURLToPath(new URL(`src/${path}`, import.meta.url));

export default defineConfig({
  root: source('site'),
  base: './',
  plugins: [
    hookLanguages,
    siteFiles('licences', () => new Map([['fonts.txt', fontLicences]])),
    skins(source('..')),
    docs(source('..')),
    elementForMake(source('..')),
    offline(source('site/service-worker.ts')),
  ],
  resolve: {
    // The examples name the package and its built file as users do. Here, both are the source.
    alias: [
      { find: /^pocketcase$|^(.*\/)?pocketcase\.js$/, replacement: source('element/index.ts') },
      { find: /^pocketcase\/(\w+)$/, replacement: source('$1/index.ts') },
    ],
  },
  build: {
    target: targets,
    outDir: source('../site-build'),
    emptyOutDir: true,
    rolldownOptions: {
      input: [
        source('site/index.html'),
        source('site/make/index.html'),
        source('site/embed/index.html'),
        source('site/studio/index.html'),
      ],
    },
  },
});
