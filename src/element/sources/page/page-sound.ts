import { noteInterruption, resumeContext } from '../../audio.js';
import { intercept, type Realm } from '../realm.js';

/**
 * The switch between a game and the speakers. The game's contexts and media go on running while it is off, since some
 * games keep time by them.
 */
export class PageSound {
  /** For each of the game's contexts, what it is really connected to when it connects to the speakers. */
  readonly #outputs = new Map<AudioContext, GainNode>();
  /** Contexts that the game suspended itself, as for a pause. */
  readonly #paused = new WeakSet<AudioContext>();
  readonly #playing = new Set<HTMLMediaElement>();
  /** Media that the browser would not start without a gesture. */
  readonly #refused = new Set<HTMLMediaElement>();
  /** What the game takes each element's `muted` to be. */
  readonly #mutedByGame = new WeakMap<HTMLMediaElement, boolean>();
  #audible = false;

  set audible(audible: boolean) {
    if (audible === this.#audible) return;
    this.#audible = audible;
    for (const output of this.#outputs.values()) output.gain.value = Number(audible);
    for (const media of this.#playing) this.#applyMuted(media);
  }

  /** Starts sound that was waiting for a gesture. A press on the case is one, but the game hears nothing of it. */
  readonly wake = (): void => {
    for (const context of this.#outputs.keys()) {
      if (context.state === 'closed') this.#outputs.delete(context);
      else if (!this.#paused.has(context)) resumeContext(context);
    }
    const refused = [...this.#refused];
    this.#refused.clear();
    for (const media of refused) media.play().catch(() => undefined);
  };

  /** The player has left for another tab or app. */
  interrupted(): void {
    for (const context of this.#outputs.keys()) noteInterruption(context);
  }

  /** Takes over a new window's sound. */
  connect(realm: Realm): void {
    for (const kept of [this.#outputs, this.#playing, this.#refused]) kept.clear();
    if ('AudioContext' in realm) this.#connectWebAudio(realm);
    this.#connectMedia(realm);
  }

  /** Media with `autoplay` start with no call to `play`. */
  listen(realm: Realm): void {
    const started = ({ target }: Event): void => {
      if (target instanceof realm.HTMLMediaElement) this.#follow(target);
    };
    realm.addEventListener('play', started, true);
    realm.document.querySelectorAll<HTMLMediaElement>('audio, video').forEach(this.#follow);
  }

  #connectWebAudio(realm: Realm): void {
    const outputOf = (context: AudioContext): GainNode => {
      let output = this.#outputs.get(context);
      if (!output) {
        output = new realm.GainNode(context, { gain: Number(this.#audible) });
        AudioNode.prototype.connect.call<AudioNode, [AudioNode], unknown>(output, context.destination);
        this.#outputs.set(context, output);
      }
      return output;
    };
    for (const name of ['connect', 'disconnect']) {
      intercept(realm.AudioNode.prototype, name, ({ context }, values, real) => {
        const [target, ...rest] = values;
        if (target !== context.destination || !(context instanceof realm.AudioContext)) return real(...values);
        return real(outputOf(context), ...rest) && target;
      });
    }
    intercept(realm.AudioContext.prototype, 'suspend', (context, _, real) => (this.#paused.add(context), real()));
    intercept(realm.AudioContext.prototype, 'resume', (context, _, real) => (this.#paused.delete(context), real()));
  }

  #connectMedia(realm: Realm): void {
    const { prototype } = realm.HTMLMediaElement;
    const { prototype: real } = HTMLMediaElement;
    const read = (media: HTMLMediaElement): boolean =>
      this.#mutedByGame.get(media) ?? Reflect.get(real, 'muted', media);
    const write = (media: HTMLMediaElement, muted: unknown): void => {
      this.#mutedByGame.set(media, !!muted);
      this.#applyMuted(media);
    };
    Object.defineProperty(prototype, 'muted', {
      get(this: HTMLMediaElement): boolean {
        return read(this);
      },
      set(this: HTMLMediaElement, muted: unknown): void {
        write(this, muted);
      },
    });
    intercept(prototype, 'play', (media, _, play) => {
      this.#follow(media);
      const started = play() as Promise<void>;
      started.catch((error: unknown) => {
        // Music should start late, but an old sound effect should not.
        if (media.loop && (error as Error).name === 'NotAllowedError') this.#refused.add(media);
      });
      return started;
    });
    intercept(prototype, 'pause', (media, _, pause) => (this.#refused.delete(media), pause()));
  }

  readonly #follow = (media: HTMLMediaElement): void => {
    if (this.#playing.has(media)) return;
    // Games make an element for each sound, so those that have finished are forgotten.
    for (const other of this.#playing) if (other.paused) this.#playing.delete(other);
    this.#playing.add(media);
    this.#mutedByGame.set(media, media.muted);
    this.#applyMuted(media);
  };

  #applyMuted(media: HTMLMediaElement): void {
    Reflect.set(HTMLMediaElement.prototype, 'muted', !this.#audible || !!this.#mutedByGame.get(media), media);
  }
}
