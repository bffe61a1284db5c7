import { cpSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

/** A PICO-8 export, by its addresses on the rig. */
export interface Cart {
  /** Says whether it is a real one, for the results. */
  name: string;
  page: string;
  script: string;
}

export const STAND_IN: Cart = { name: 'a stand-in cart', page: '/cart/index.html', script: '/cart/cart.js' };

/** Copies the folder of an export's page to where the rig serves it. */
export function serveCart(page: string, served: string): Cart {
  if (!/\.html?$/i.test(page) || !statSync(page, { throwIfNoEntry: false })?.isFile()) {
    throw new Error(`--cart takes the HTML page of a PICO-8 export, and ${page} is not one.`);
  }
  const html = readFileSync(page, 'utf8');
  const script = readdirSync(dirname(page)).find(
    (name) =>
      name.endsWith('.js') && html.includes(name) && readFileSync(join(dirname(page), name)).includes('_cartdat'),
  );
  if (!script) throw new Error(`${page} names no PICO-8 script that lies beside it.`);
  cpSync(dirname(page), join(served, 'real'), { recursive: true });
  const address = (name: string): string => `/real/${encodeURIComponent(name)}`;
  return { name: `the real cart ${script}`, page: address(basename(page)), script: address(script) };
}
