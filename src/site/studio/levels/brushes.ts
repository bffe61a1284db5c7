import { leftOf, TILE, topOf } from '../../../hook/draw/basics.js';
import { tileAt } from '../../../hook/rules/index.js';
import { make, radio, type Find } from '../dom.js';
import { BLANK_SEA, paint } from './edits.js';
import { drawLevel, showScreen } from './pictures.js';

/** Each brush by its character in a level's text: its name, and what it does in the game. */
const BRUSHES = {
  '#': ['Coral', 'blocks the hook.'],
  '.': ['Water', 'is open. Paint it to erase.'],
  w: ['Seaweed', 'is only scenery.'],
  '@': ['Home', 'is where the hook starts.'],
  f: ['Fish', 'is dropped by every obstacle.'],
  c: ['Crab', 'smashes debris, and costs 5 line.'],
  s: ['Squid', 'leaves a trail of ink.'],
  k: ['Skeleton', 'cuts stingers.'],
  o: ['Sponge', 'soaks up one tile of ink.'],
  O: ['Full sponge', 'soaks up no more ink.'],
  J: ['Jellyfish', 'blocks the hook, and holds stingers.'],
  '|': ['Stinger', 'turns a fish into a skeleton.'],
  '%': ['Debris', 'stops every creature but a crab.'],
  '~': ['Ink', 'stops every creature but a dry sponge.'],
} as const;
type Brush = keyof typeof BRUSHES;

/** A squid's characters, by the ink that it has left. */
const SQUIDS = '01234s';
/** Deep water, away from the shafts of light. */
const SAMPLE_TILE = tileAt(7, 9);

const isBrush = (symbol: string): symbol is Brush => symbol in BRUSHES;

/** What a character of a level's text stands for. Undefined if it is no tile. */
export function tileName(symbol: string): string | undefined {
  if (symbol.length === 1 && SQUIDS.includes(symbol)) return `Squid with ${SQUIDS.indexOf(symbol)} ink`;
  return symbol.length === 1 && isBrush(symbol) ? BRUSHES[symbol][0] : undefined;
}

function showIcon(canvas: HTMLCanvasElement, symbol: string): void {
  const { level } = paint(BLANK_SEA, SAMPLE_TILE, symbol);
  const tile = symbol === '@' ? level.rows.join('').indexOf('@') : SAMPLE_TILE;
  showScreen(canvas, drawLevel(level), { x: leftOf(tile), y: topOf(tile), width: TILE, height: TILE });
}

/** The brush in hand, as a character of a level's text. */
export interface Brushes {
  readonly symbol: string;
  choose(symbol: string): void;
}

/** Fills the tray of brushes. `describe` is told what the chosen one does. */
export function addBrushes(find: Find, describe: (text: string) => void): Brushes {
  const ink = find('ink', 'select');
  let brush: Brush = '#';
  const squid = (): string => SQUIDS.charAt(Number(ink.value));

  const tray = Object.entries(BRUSHES).map(([symbol, [name]]) => {
    const input = radio('brush', symbol, () => {
      choose(symbol === 's' ? squid() : symbol);
    });
    const icon = make('canvas');
    showIcon(icon, symbol);
    const key = make('kbd', {}, symbol);
    key.setAttribute('aria-hidden', 'true');
    find('brushes', 'fieldset').append(make('label', { title: name }, input, icon, make('span', {}, name), key));
    return { input, icon };
  });

  function choose(symbol: string): void {
    if (SQUIDS.includes(symbol)) ink.value = String(SQUIDS.indexOf(symbol));
    brush = isBrush(symbol) ? symbol : 's';
    for (const { input, icon } of tray) {
      input.checked = input.value === brush;
      if (input.checked && brush === 's') showIcon(icon, squid());
    }
    find('ink-field', 'label').hidden = brush !== 's';
    describe(BRUSHES[brush].join(' '));
  }
  ink.onchange = (): void => {
    choose(squid());
  };
  choose(brush);

  return {
    get symbol(): string {
      return brush === 's' ? squid() : brush;
    },
    choose,
  };
}
