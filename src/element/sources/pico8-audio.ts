import { sharedAudio } from '../audio.js';

/** The page's AudioContext as one cart sees it. */
export interface CartAudio {
  context: AudioContext;
  setPlaying(playing: boolean): void;
}

/** Gives a cart its own way to the speakers, so that it can be silenced while the rest of the page plays on. */
export function cartAudio(): CartAudio {
  const shared = sharedAudio();
  const output = shared.createGain();
  let connected = false;
  return {
    context: new Proxy(shared, {
      get(_, name): unknown {
        const value: unknown = name === 'destination' ? output : Reflect.get(shared, name);
        return typeof value === 'function' ? value.bind(shared) : value;
      },
    }),
    setPlaying(playing): void {
      if (playing === connected) return;
      connected = playing;
      if (playing) output.connect(shared.destination);
      else output.disconnect();
    },
  };
}
