import type { Game } from '../../context.js';
import {
  columnOf,
  COLUMNS,
  creatureOf,
  GOAL_KINDS,
  hookedCreature,
  rowOf,
  Thing,
  thingAt,
  type GameEvent,
  type State,
} from '../../rules/index.js';

/** In the order of `Thing`. */
const SCENERY = ['water', 'home', 'coral', 'jellyfish', 'stinger', 'debris', 'ink'] as const;
const ARROWS = { U: 'up', D: 'down', L: 'left', R: 'right', O: 'reel' } as const;

function nameAt(game: Game, state: State, tile: number, isOnBoard: boolean): string {
  if (!isOnBoard || state.board[tile] === undefined) return game.text('say.play.edge');
  const thing = thingAt(state.board, tile);
  if (thing >= Thing.Squid) return game.text('say.play.inkySquid', { count: thing - Thing.Squid });
  if (thing === Thing.FullSponge) return game.text('say.play.fullSponge');
  const name = game.text(`say.play.${creatureOf(thing) ?? SCENERY[thing] ?? 'water'}`);
  return state.trail.includes(tile) ? game.text('say.play.crossed', { thing: name }) : name;
}

export function sayGoal(game: Game, { goal }: State): string {
  const kinds = GOAL_KINDS.filter((kind) => goal[kind]);
  const list = kinds.map((kind) => `${game.text(`say.play.${kind}`)} ${goal[kind] ?? 0}`).join(', ');
  return list && game.text('say.play.goal', { list });
}

/** Where the hook is, and what is round it. */
export function sayPlace(game: Game, state: State): string {
  const { hook } = state;
  const column = columnOf(hook);
  const creature = hookedCreature(state);
  const place = game.text('say.play.place', {
    column: column + 1,
    row: rowOf(hook) + 1,
    up: nameAt(game, state, hook - COLUMNS, true),
    down: nameAt(game, state, hook + COLUMNS, true),
    left: nameAt(game, state, hook - 1, column > 0),
    right: nameAt(game, state, hook + 1, column < COLUMNS - 1),
    line: state.line - state.trail.length,
  });
  return creature ? `${game.text('say.play.hooked', { thing: nameAt(game, state, hook, true) })} ${place}` : place;
}

/** All that a move did, each kind of event once, and then where it left the hook. */
export function sayMove(game: Game, events: readonly GameEvent[], state: State): string {
  const sentences = new Set<string>();
  for (const event of events) {
    // A hooked creature is announced by `sayPlace`, so these events need no sentence.
    if (event.type === 'moved' || event.type === 'pulled' || event.type === 'hooked') continue;
    const thing = 'creature' in event ? game.text(`say.play.${event.creature}`) : '';
    sentences.add(game.text(`say.play.${event.type}`, { thing }));
    if (event.type === 'landed' && events.at(-1)?.type !== 'solved') sentences.add(sayGoal(game, state));
  }
  if (events.at(-1)?.type !== 'solved') sentences.add(sayPlace(game, state));
  return [...sentences].join(' ');
}

/** Such as "down 2, left 4, reel". */
export function sayCast(game: Game, moves: string): string {
  const runs = (moves.match(/(.)\1*/g) ?? []).map((run) => {
    const name = game.text(`say.play.${ARROWS[run.charAt(0) as keyof typeof ARROWS]}`);
    return run.length > 1 ? `${name} ${run.length}` : name;
  });
  return game.text('say.play.cast', { list: runs.join(', ') });
}
