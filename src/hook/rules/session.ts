import type { Level } from './level.js';
import { applyMove, can, type Move } from './moves.js';
import { startState, type State } from './state.js';

/** A move, or `Z` to undo. */
export type Press = Move | 'Z';

/** A level being played. Each session links to the one before it, so undo has no limit. */
export interface Session {
  readonly state: State;
  readonly previous?: Session;
}

export function startSession(level: Level): Session {
  return { state: startState(level) };
}

export function canPress(session: Session, button: Press): boolean {
  return button === 'Z' ? session.previous !== undefined : can(session.state, button);
}

/** A press that would do nothing yields the same session. */
export function press(session: Session, button: Press): Session {
  if (button === 'Z') return session.previous ?? session;
  return canPress(session, button) ? { state: applyMove(session.state, button).state, previous: session } : session;
}
