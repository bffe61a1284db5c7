import { Events } from '../kit/index.js';
import { createTranslator, loadLanguage, NAME_GLYPHS, nearestLanguage, packOf } from './strings/index.js';
import { useGlyphs } from './ui/text.js';

/** How long a new game waits for its language. It then starts in another, and changes over if the file still comes. */
const PATIENCE_TICKS = 180;

interface LanguageRequest {
  /** Undefined while it loads. */
  outcome?: 'loaded' | 'failed';
}

function request(tag: string): LanguageRequest {
  const state: LanguageRequest = {};
  loadLanguage(tag).then(
    () => (state.outcome = 'loaded'),
    (error: unknown) => {
      console.warn(error);
      state.outcome = 'failed';
    },
  );
  return state;
}

/** The language of one game. While the chosen one loads, the game goes on in the one that it has. */
export class GameLanguage {
  /** `change`: another language is in use. `missing`: the chosen one could not be loaded. */
  readonly events = new Events<{ change: undefined; missing: undefined }>();
  translator = createTranslator();
  #wanted: readonly string[] = [];
  #chosen = '';
  /** The loading of the chosen language. Only `update` acts on its outcome, so a stopped game is left alone. */
  #request: LanguageRequest | undefined;
  #start: (() => void) | undefined;
  #waited = 0;

  constructor() {
    useGlyphs(NAME_GLYPHS);
  }

  /** True until the game has been started through `startWhenReady`. */
  get holdsStart(): boolean {
    return this.#start !== undefined;
  }

  /** Changes to the first of the wanted languages that Hook has, now or when it has loaded. */
  choose(wanted: readonly string[]): void {
    const chosen = nearestLanguage(wanted);
    if (chosen === this.#chosen) return;
    const isFirst = this.#chosen === '';
    this.#wanted = wanted;
    this.#chosen = chosen;
    this.#request = packOf(chosen) ? undefined : request(chosen);
    if (isFirst || !this.#request) this.#change();
  }

  /** Calls `start` at once, or else in the update that ends the wait for the language. */
  startWhenReady(start: () => void): void {
    if (this.#request) this.#start = start;
    else start();
  }

  update(): void {
    const outcome = this.#request?.outcome;
    if (outcome) {
      this.#request = undefined;
      this.#change();
    }
    this.useGlyphs();
    const start = this.#start;
    if (start && (!this.#request || ++this.#waited >= PATIENCE_TICKS)) {
      this.#start = undefined;
      start();
    }
    if (outcome === 'failed') this.events.emit('missing', undefined);
  }

  /** Call before drawing, since another game on the page may be in another language. */
  useGlyphs(): void {
    useGlyphs(packOf(this.translator.language)?.glyphs ?? {});
  }

  /** Changes to the best of the languages that are loaded. */
  #change(): void {
    this.translator = createTranslator();
    this.translator.choose(this.#wanted);
    this.useGlyphs();
    this.events.emit('change', undefined);
  }
}
