import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { serveCart } from './cart.js';
import { cart, changes, drag, effects, frames, peers } from './measures/cpu.js';
import { exactness } from './measures/exactness.js';
import { exporting } from './measures/export.js';
import { golden } from './measures/golden.js';
import { hook } from './measures/hook.js';
import { idle } from './measures/idle.js';
import { lag } from './measures/lag.js';
import { sizes, start } from './measures/loading.js';
import { webkit } from './measures/webkit.js';
import { Rig, type Row } from './rig.js';

const MEASURES: Record<string, (rig: Rig) => Promise<Row[]>> = {
  sizes,
  lag,
  frames,
  changes,
  cart,
  webkit,
  peers,
  effects,
  idle,
  drag,
  hook,
  start,
  golden,
  exactness,
  export: exporting,
};

const { positionals: asked, values } = parseArgs({ allowPositionals: true, options: { cart: { type: 'string' } } });
const unknown = asked.find((name) => !(name in MEASURES));
if (unknown) throw new Error(`There is no measure named ${unknown}. Choose from ${Object.keys(MEASURES).join(', ')}.`);

console.log(`${cpus().length} × ${cpus()[0]?.model ?? 'CPU'}, Node ${process.version}, software GL (SwiftShader)`);
const rig = new Rig();
try {
  await rig.start();
  if (values.cart !== undefined) rig.cart = serveCart(values.cart, rig.folder);
  for (const [name, measure] of Object.entries(MEASURES)) {
    if (asked.length > 0 && !asked.includes(name)) continue;
    for (const { what, measured, target = '', met } of await measure(rig)) {
      console.log(
        what.padEnd(56),
        measured.padEnd(46),
        target.padEnd(14),
        met === undefined ? '' : met ? 'met' : 'MISSED',
      );
      if (met === false) process.exitCode = 1;
    }
  }
} finally {
  await rig.close();
}
