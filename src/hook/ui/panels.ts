import { nineSlice, parseSprites, type Screen, type Sprite } from '../../kit/index.js';

const CORNER = 5;

const [BOARD, KEY, FOCUSED_KEY] = parseSprites(`
  ..1111111.. ..1111111.. ..1111111..
  .199999991. .177777771. .1eeeeeee1.
  19a99999941 17fffffff71 1e8888888e1
  199fffff441 1fffffffff1 18888888881
  19f77777f41 1fffffffff1 18888888881
  19f77777f41 1fffffffff1 18888888881
  19f77777f41 1fffffffff1 18888888881
  199fffff441 1fffffffff1 18888888881
  14444444441 14fffffff41 12888888821
  .144444441. .144444441. .122222221.
  ..1111111.. ..1111111.. ..1111111..
`) as [Sprite, Sprite, Sprite];

type DrawPanel = (screen: Screen, x: number, y: number, width: number, height: number) => void;

/** Each size is painted once. */
function stretched(source: Sprite): DrawPanel {
  const sizes = new Map<number, Sprite>();
  return (screen, x, y, width, height) => {
    const size = width * 256 + height;
    if (!sizes.has(size)) sizes.set(size, nineSlice(source, CORNER, width, height));
    screen.sprite(sizes.get(size) as Sprite, x, y);
  };
}

/** A white signboard in a wooden frame 4 pixels thick, for navy text. Like the keys, it is at least 10 × 10. */
export const drawPanel = stretched(BOARD);
export const drawKey = stretched(KEY);
export const drawFocusedKey = stretched(FOCUSED_KEY);
