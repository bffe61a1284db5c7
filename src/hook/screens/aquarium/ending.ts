import { Colour, dither, Ease, flipBook, type Screen, type Visit } from '../../../kit/index.js';
import { ANGLER, Pose } from '../../art/boat.js';
import { SPARKLE } from '../../art/icons.js';
import type { Game } from '../../context.js';
import { fillRoundedRect, scatter, WIDTH } from '../../draw/basics.js';
import { Paragraph } from '../../ui/widgets.js';
import { TANK } from './tank.js';

const CAPTIONS = ['ending.last', 'ending.visit', 'ending.thanks'] as const;
const CAPTION_TICKS = 240;
const TWINKLE_TICKS = SPARKLE.length * 16;

const sparkleAt = flipBook(SPARKLE, 16);
const poseAt = flipBook([Pose.cheering, Pose.waiting], 32);

/** The lamps go down, the angler is lowered in for a visit, and the whole catch swims round in a heart. */
export class Ending {
  playing = true;
  /** True while the swimmers should keep their formation. */
  parade = false;
  readonly #stage = { dusk: 0, depth: 0, bob: -4, twinkle: 0 };
  readonly #caption = new Paragraph(116);

  constructor(
    private readonly game: Game,
    private readonly visit: Visit,
  ) {
    const { timers, tweens } = visit;
    game.events.emit('cue', 'ending');
    tweens
      .to(this.#stage, { dusk: 16 }, { ticks: 60, delay: 50 })
      .chain({ depth: 62 }, { ticks: 150, delay: 130, ease: game.reducedMotion ? Ease.sine.out : Ease.back.out });
    if (!game.reducedMotion) {
      tweens.to(this.#stage, { bob: -2 }, { ticks: 64, ease: Ease.sine.inOut, repeat: 'ping-pong' });
      tweens.to(this.#stage, { twinkle: TWINKLE_TICKS }, { ticks: TWINKLE_TICKS, repeat: 'loop' });
    }
    this.#say(CAPTIONS[0]);
    timers.after(CAPTION_TICKS, () => {
      this.#say(CAPTIONS[1]);
      this.parade = true;
    });
    timers.after(2 * CAPTION_TICKS, () => {
      this.#say(CAPTIONS[2]);
    });
    timers.after(4 * CAPTION_TICKS, () => {
      this.finish();
    });
  }

  get isDark(): boolean {
    return this.#stage.dusk > 8;
  }

  /** Hauls the angler up and puts the lamps back on. */
  finish(): void {
    this.playing = this.parade = false;
    this.visit.timers.cancelAll();
    this.visit.tweens.to(this.#stage, { dusk: 0, depth: 0 }, { ticks: 45, ease: Ease.quad.in });
  }

  drawBehind(screen: Screen): void {
    const { dusk, twinkle } = this.#stage;
    screen.pattern(dither(dusk));
    screen.fillRect(TANK.left, TANK.top, TANK.right - TANK.left, TANK.bottom - TANK.top, Colour.navy);
    screen.pattern();
    for (let star = 0; star < dusk; star++) {
      const seed = scatter(star, 11);
      screen.sprite(sparkleAt(twinkle + seed), 8 + star * 7, 18 + (seed % 66));
    }
  }

  drawAngler(screen: Screen, tick: number): void {
    const y = Math.round(this.#stage.depth + this.#stage.bob);
    if (y < 3) return;
    screen.fillRect(64, 0, 1, y - 10, Colour.white);
    screen.fillCircle(64, y, 11, Colour.blue);
    screen.circle(64, y, 11, Colour.white);
    screen.sprite(ANGLER[poseAt(tick)] ?? ANGLER[0], 58, y - 7);
    screen.fillRect(61, y - 13, 7, 3, Colour.orange);
    screen.fillRect(58, y + 6, 13, 3, Colour.orange);
    screen.fillRect(59, y + 9, 11, 3, Colour.brown);
  }

  /** Draws the caption on the tank's stand, in place of the counters. */
  drawCaption(screen: Screen): void {
    const { height } = this.#caption;
    const top = Math.min(114, 121 - height);
    fillRoundedRect(screen, 2, top, WIDTH - 4, 126 - top, Colour.navy);
    this.#caption.draw(screen, WIDTH / 2, top + 4, Colour.yellow);
  }

  #say(key: (typeof CAPTIONS)[number]): void {
    const text = this.game.text(key);
    this.#caption.set(text);
    this.game.host.announce(text);
  }
}
