import { Colour, type Screen } from '../../kit/index.js';
import { Thing, type Level, type State } from '../rules/index.js';
import { TILE } from './basics.js';
import { drawPiece } from './board.js';
import { drawThought } from './thought.js';

/** The level that shows what the counters mean. */
const FIRST_LEVEL = 'coral-cove';

/** Until a fish is landed, the angler thinks of what the counter shows. Nothing is drawn in the water. */
export function drawGoalGuide(screen: Screen, level: Level, state: State, lineX: number, tick: number): void {
  const wanted = state.goal.fish;
  if (level.id !== FIRST_LEVEL || wanted === undefined || wanted !== level.goal.fish) return;
  const [x, y] = drawThought(screen, lineX, TILE + 2 + screen.textWidth(wanted));
  drawPiece(screen, Thing.Fish, x, y, tick, false);
  screen.text(wanted, x + TILE + 2, y + 2, Colour.white);
}
