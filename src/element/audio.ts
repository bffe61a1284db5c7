/** What browsers count as a gesture differs, so listen for them all. */
export const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

let context: AudioContext | undefined;

/** The page's one AudioContext. A hidden tab, a call or an app switch suspends it, and the next gesture resumes it. */
export function sharedAudio(): AudioContext {
  if (context) return context;
  const made = new AudioContext();
  const follow = (): void => {
    if (document.hidden) void made.suspend();
    else if (made.state !== 'running') made.resume().catch(() => undefined);
  };
  for (const gesture of GESTURES) window.addEventListener(gesture, follow, { capture: true, passive: true });
  document.addEventListener('visibilitychange', follow);
  return (context = made);
}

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
