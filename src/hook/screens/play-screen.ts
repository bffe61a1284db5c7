import type { Button, Input, Scene, Screen } from '../../kit/index.js';
import { drawWin } from '../draw/panels.js';
import { World } from '../draw/world.js';
import { Playback } from '../playback.js';
import {
  canPress,
  isSolved,
  press,
  startSession,
  stepsOf,
  type Level,
  type Press,
  type Session,
  type State,
} from '../rules/index.js';

const PRESSES = { up: 'U', down: 'D', left: 'L', right: 'R', a: 'O', b: 'Z' } as const;
const ARROWS = ['up', 'down', 'left', 'right'] as const;

/** One level being played. */
export class PlayScreen implements Scene {
  private readonly world: World;
  private readonly view: Playback;
  private readonly opening: State;
  private session: Session;
  // Both follow from the session, and are kept because they are asked for every frame.
  private possible: readonly Press[] = [];
  private isWon = false;
  private isRewinding = false;
  private tick = 0;
  /** Ticks since the last catch came to rest in the boat. */
  private celebration = 0;

  constructor(
    level: Level,
    private readonly pause: () => void,
  ) {
    this.session = startSession(level);
    this.opening = this.session.state;
    this.world = new World(level);
    this.view = new Playback(this.opening);
    this.moveOn(this.session);
  }

  get canRestart(): boolean {
    return this.session.state !== this.opening;
  }

  /** Undo takes a restart back, like any other press. */
  restart(): void {
    this.jumpTo({ state: this.opening, previous: this.session });
  }

  enabled(button: Button): boolean {
    if (button === 'menu') return true;
    if (button === 'a' && this.celebration > 0) return true;
    return this.possible.includes(PRESSES[button]);
  }

  update(input: Input): void {
    this.tick++;
    for (let index = 0; index < ARROWS.length; index++) {
      const arrow = ARROWS[index];
      if (arrow && input.repeated(arrow)) this.press(PRESSES[arrow]);
    }
    if (input.pressed('a')) {
      if (this.celebration > 0) this.restart();
      else this.press('O');
    }
    // Only a hold that began here rewinds: `b` also closes the pause screen, and may still be down.
    this.isRewinding = input.pressed('b') || (this.isRewinding && input.held('b'));
    if (this.isRewinding && input.repeated('b')) this.press('Z');
    this.view.update();
    if (this.isWon && this.view.isFinished) this.celebration++;
    if (input.pressed('menu')) {
      this.isRewinding = false;
      this.pause();
    }
  }

  draw(screen: Screen): void {
    this.drawWorld(screen);
    if (this.celebration > 0) drawWin(screen, this.celebration);
  }

  drawWorld(screen: Screen): void {
    this.world.draw(screen, this.view, this.celebration > 0, this.tick);
  }

  private press(button: Press): void {
    if (!this.possible.includes(button)) return;
    const next = press(this.session, button);
    if (button === 'Z') {
      this.jumpTo(next);
      return;
    }
    this.view.add(stepsOf(this.session.state, button));
    this.moveOn(next);
  }

  private moveOn(session: Session): void {
    this.session = session;
    this.isWon = isSolved(session.state);
    this.possible = Object.values(PRESSES).filter((button) => canPress(session, button));
  }

  private jumpTo(session: Session): void {
    this.moveOn(session);
    this.celebration = 0;
    this.view.jumpTo(session.state);
  }
}
