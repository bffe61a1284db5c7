import { decodePng, type Image } from '../../src/golden/image.js';
import { colours } from '../../src/palette/colours.js';
import type { Rig, Row } from '../rig.js';

const VIEWS = [
  '1920x969@1',
  '1366x657@1',
  '1536x730@1.25',
  '1280x603@1.5',
  '1440x789@2',
  '375x667@2',
  '810x1080@2',
  '412x839@2.625',
  '839x412@2.625',
  '393x727@2.75',
  '390x844@3',
  '844x390@3',
];
/** The chequerboard of pages/game.ts. */
const SQUARES = [colours[3], colours[4]].map((hex = '') => parseInt(hex.slice(1), 16));

/** Whether all 128 × 128 squares show, in their own colours and all of one size. Throws if there is no board at all. */
function isExact({ width, height, data }: Image): boolean {
  const squareAt = (x: number, y: number): number => {
    const at = (y * width + x) * 3;
    return SQUARES.indexOf(((data[at] ?? 0) << 16) | ((data[at + 1] ?? 0) << 8) | (data[at + 2] ?? 0));
  };
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) {
      if (squareAt(x, y) >= 0)
        [left, top, right, bottom] = [Math.min(left, x), Math.min(top, y), Math.max(right, x + 1), y + 1];
    }
  }
  if (right === 0) throw new Error('The case drew no chequerboard, so its score would mean nothing');
  const scale = (right - left) / 128;
  if (!Number.isInteger(scale) || bottom - top !== right - left) return false;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      if (squareAt(x, y) !== (Math.floor((x - left) / scale) + Math.floor((y - top) / scale)) % 2) return false;
    }
  }
  return true;
}

export async function exactness(rig: Rig): Promise<Row[]> {
  let exact = 0;
  for (const view of VIEWS) {
    const png = await rig.with('pocketcase/still', view, async (page) => {
      await page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));
      return page.screenshot({ captureBeyondViewport: false, optimizeForSpeed: true });
    });
    if (isExact(decodePng(png))) exact++;
  }
  return [{ what: 'Exact views', measured: `${exact} of ${VIEWS.length}`, target: 'all', met: exact === VIEWS.length }];
}
