import {
  BUTTONS,
  Colour,
  Events,
  SaveFile,
  Switcher,
  type Button,
  type GameScreen,
  type Host,
  type HostStorage,
  type Input,
  type Screen,
} from '../kit/index.js';
import { Camera, createIntro } from './camera.js';
import type { Choice, Game, GameEvents, Place } from './context.js';
import { ExportOffer } from './export-offer.js';
import { followSettings } from './follow-settings.js';
import { Frame } from './frame.js';
import { GameLanguage } from './language.js';
import { levels } from './levels/index.js';
import { SaveNotices } from './save-notices.js';
import { SAVE_FORMAT, type Save, type Settings } from './save.js';
import { createAboutScreen } from './screens/about/index.js';
import { createAquariumScreen } from './screens/aquarium/index.js';
import { createDailyScreen } from './screens/daily/index.js';
import { createLevelsScreen } from './screens/levels/index.js';
import { createPlayScreen } from './screens/play/index.js';
import { createSettingsScreen } from './screens/settings/index.js';
import { createTitleScreen } from './screens/title/index.js';
import { createSound, type GameSound } from './sound/index.js';
import type { TextKey } from './strings/index.js';

/** One run of Hook: it joins the screens, the camera, the save and the sound. */
export class HookGame implements Game {
  readonly save: SaveFile<Save>;
  readonly events = new Events<GameEvents>();
  tick = 0;
  level: number;
  choice: Choice;
  ending = false;
  isPaused = false;
  readonly #language = new GameLanguage();
  readonly #camera = new Camera();
  readonly #screens: Record<Place, GameScreen>;
  readonly #switcher: Switcher<Place | 'intro'>;
  readonly #sound: GameSound;
  readonly #notices: SaveNotices;
  readonly #offer: ExportOffer;
  readonly #frame = new Frame();

  /** With no `first` puzzle, it goes on with the level in progress, or else starts at the title. */
  constructor(
    readonly host: Host,
    storage: HostStorage,
    first: Choice | undefined,
  ) {
    this.save = new SaveFile(storage, SAVE_FORMAT);
    const { playing, solved } = this.save.data;
    const resumed = first && 'index' in first ? first.index : levels.findIndex(({ id }) => id === playing?.level);
    this.level = Math.max(0, resumed >= 0 ? resumed : levels.findIndex(({ id }) => !solved.includes(id)));
    this.choice = first ?? { index: this.level };
    followSettings(this, this.#language);

    this.#sound = createSound(this);
    this.#notices = new SaveNotices(this, storage);
    this.#language.events.on('missing', () => {
      this.#notices.tell('notice.language');
    });
    this.#offer = new ExportOffer(this, storage);
    this.#screens = {
      title: createTitleScreen(this),
      play: createPlayScreen(this),
      levels: createLevelsScreen(this),
      daily: createDailyScreen(this),
      aquarium: createAquariumScreen(this),
      settings: createSettingsScreen(this),
      about: createAboutScreen(this),
    };
    const intro = (): GameScreen =>
      createIntro(this, this.#camera, this.#screens.title, () => {
        this.#arrive('title', false);
      });
    this.#switcher = new Switcher({ ...this.#screens, intro });
    this.#language.startWhenReady(() => {
      if (first ?? resumed >= 0) this.#arrive('play', false);
      else if (this.reducedMotion) this.#arrive('title', false);
      else this.#switcher.show('intro');
    });
  }

  get reducedMotion(): boolean {
    return this.save.data.settings.reducedMotion ?? this.host.reducedMotion;
  }

  get language(): string {
    return this.#language.translator.language;
  }

  loudness(group: 'music' | 'effects'): number {
    return this.#sound.loudness(group);
  }

  text(key: TextKey, values?: Readonly<Record<string, string | number>>): string {
    return this.#language.translator.text(key, values);
  }

  changeSettings(change: Partial<Settings>): void {
    this.save.change((save) => ({ ...save, settings: { ...save.settings, ...change } }));
    this.events.emit('settings', this.save.data.settings);
  }

  goTo(place: Place): void {
    this.ending = false;
    this.#arrive(place, !this.reducedMotion);
    this.isPaused = false;
  }

  play(choice: Choice): void {
    if ('index' in choice) this.level = choice.index;
    this.choice = choice;
    this.goTo('play');
  }

  pauseForSettings(): void {
    this.isPaused = true;
    this.#arrive('settings', !this.reducedMotion);
  }

  finish(): void {
    this.ending = true;
    this.#arrive('aquarium', !this.reducedMotion);
  }

  update(input: Input): void {
    this.#language.update();
    if (this.#language.holdsStart) return;
    this.tick++;
    this.#switcher.update(this.#offer.update(this.#frame.toGame(input)));
    this.#camera.update();
    this.#notices.update();
    this.#sound.update();
  }

  draw(screen: Screen): void {
    this.#frame.draw(screen, (picture) => {
      if (this.#language.holdsStart) {
        picture.clear(Colour.navy);
        return;
      }
      this.#language.useGlyphs();
      this.#camera.draw(picture, this.tick);
      this.#offer.draw(picture);
      this.#notices.draw(picture);
    });
  }

  enabled(button: Button): boolean {
    // A case may have more buttons than Hook uses.
    if (!BUTTONS.includes(button)) return false;
    return this.#offer.enabled(button) ?? this.#switcher.enabled(button);
  }

  stop(): void {
    this.#switcher.leave();
    this.#sound.stop();
  }

  #arrive(place: Place, pans: boolean): void {
    // Another tab may have solved levels meanwhile.
    this.save.refresh();
    this.#camera.look(place === 'title' || place === 'play' ? 'surface' : 'deep', this.#screens[place], pans);
    this.events.emit('travel', place);
    this.#switcher.show(place);
  }
}
