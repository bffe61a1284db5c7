import { BUTTONS, layoutCase } from '../../src/layout/index.js';

const right = (r) => r.x + r.width;
const bottom = (r) => r.y + r.height;
export const overlap = (a, b) => a.x < right(b) && b.x < right(a) && a.y < bottom(b) && b.y < bottom(a);
const inside = (a, b) => a.x >= b.x && a.y >= b.y && right(a) <= right(b) && bottom(a) <= bottom(b);
const pairs = (list) => list.flatMap((a, i) => list.slice(i + 1).map((b) => [a, b]));

function facts(box) {
  const { top = 0, right = 0, bottom = 0, left = 0 } = box.insets ?? {};
  const safe = { x: left, y: top, width: box.width - left - right, height: box.height - top - bottom };
  const screen = box.screen ?? { width: 128, height: 128 };
  const [across, along] = box.width < box.height ? [safe.width, safe.height] : [safe.height, safe.width];
  return { safe, screen, across, along, side: Math.max(screen.width, screen.height), ratio: box.pixelRatio ?? 1 };
}

const isWhole = (value) =>
  typeof value === 'object'
    ? Object.values(value).every(isWhole)
    : typeof value !== 'number' || Number.isInteger(value);

const turned = ({ width, height, insets, ...rest }) => ({
  ...rest,
  width: height,
  height: width,
  insets: insets && { top: insets.left, left: insets.top, right: insets.bottom, bottom: insets.right },
});

/** The layout's promises, worked out afresh from the box. Each gives true if it is kept. */
export const PROMISES = {
  '1: every figure is a whole number': (box, layout) => isWhole(layout),

  '2: the game is a large whole multiple of the screen': (box, { game, gameScale }) => {
    const { screen, across, along, side, ratio } = facts(box);
    const least = Math.floor(Math.min(0.92 * Math.min(box.width, box.height), across, along - 300 * ratio) / side);
    return (
      gameScale >= Math.max(1, least) &&
      game.width === screen.width * gameScale &&
      game.height === screen.height * gameScale
    );
  },

  '3: turning keeps the size, and a larger box never shrinks it': (box, { gameScale, orientation }) =>
    (box.width === box.height || layoutCase(turned(box)).gameScale === gameScale) &&
    [1, 7, 300].every((more) =>
      [{ width: box.width + more }, { height: box.height + more }]
        .map((size) => layoutCase({ ...box, ...size }))
        // Growing through a square turns the case but not the insets, which then take room from the controls.
        .every((larger) => larger.gameScale >= gameScale || (box.insets && larger.orientation !== orientation)),
    ),

  '4: the game is centred, and inside the safe area if it fits': (box, { game, orientation }) => {
    const { safe } = facts(box);
    return (
      orientation === (box.width < box.height ? 'portrait' : 'landscape') &&
      Math.abs(game.x - safe.x - (right(safe) - right(game))) <= 1 &&
      (orientation === 'portrait' || Math.abs(game.y - safe.y - (bottom(safe) - bottom(game))) <= 1) &&
      (game.width > safe.width || game.height > safe.height || inside(game, safe))
    );
  },

  '5: seven buttons, apart, in the safe area, each over its own hit area': (box, { buttons, parts }) => {
    const all = BUTTONS.map((name) => buttons[name]);
    const centre = ({ x, y, width, height }) => ({ x: x + width / 2, y: y + height / 2, width: 0.25, height: 0.25 });
    return (
      all.every(({ rect, hit }) => inside(hit, facts(box).safe) && inside(centre(rect), hit)) &&
      pairs(all).every(([a, b]) => !overlap(a.hit, b.hit) && !overlap(a.rect, b.rect)) &&
      BUTTONS.every((name) => parts.some((part) => part.button === name))
    );
  },

  '6: nothing covers the game where there is room': (box, { game, buttons, parts }) => {
    const { across, along, side } = facts(box);
    if (across < side + 8 || along < side + 80) return true;
    const over = parts.filter((part) => part.material === 'post-game').map((part) => part.rect);
    return [...over, ...Object.values(buttons).flatMap(Object.values)].every((rect) => !overlap(rect, game));
  },

  '7: hit areas suit a finger': (box, { buttons }) => {
    const { across, along, side, ratio } = facts(box);
    const [short, long] = [Math.min(box.width, box.height), Math.max(box.width, box.height)];
    if (ratio < 1 || short < 320 * ratio || long < 480 * ratio) return true;
    if (across < 290 * ratio || along < side + 240 * ratio) return true;
    return Object.values(buttons).every(({ hit }) => Math.min(hit.width, hit.height) >= 44 * ratio);
  },

  '8: the shell fills the box, unless that is very long': (box, { parts, caseScale, gameScale }) => {
    const { along, side, ratio } = facts(box);
    const shell = parts.find((part) => part.piece === 'shell').rect;
    const [short, long] = [Math.min(box.width, box.height), Math.max(box.width, box.height)];
    const [shellShort, shellLong] = box.width < box.height ? [shell.width, shell.height] : [shell.height, shell.width];
    const fills = (part, whole) => part <= whole && part > whole - 2 * caseScale;
    if (!fills(shellShort, short)) return false;
    if (long <= 2.2 * short || (short <= 480 * ratio && long <= 3 * short)) {
      return fills(shellLong, long);
    }
    return shellLong <= Math.max(3 * short, side * gameScale + 300 * Math.max(1, ratio)) + 1 + (long - along);
  },
};
