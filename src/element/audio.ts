import type { Realm } from '../input/page.js';

/** What browsers count as a gesture differs, so listen for them all. */
export const GESTURES = ['pointerdown', 'pointerup', 'touchend', 'keydown', 'click'];

let shared: { context: AudioContext; speakers: AudioDestinationNode } | undefined;
/** The speaker of the scene that is running now. */
let selected: Speaker | undefined;
/** The windows that cases are in. One may show in Picture-in-Picture while the page's own tab is hidden. */
const windows = new Set<{ realm: Realm }>();
let padWasPressed = false;
/** Contexts that have been in a hidden tab since their last gesture. */
const interrupted = new WeakSet<AudioContext>();

/** Whether the player has done anything that allows sound. */
export const hadGesture = (): boolean =>
  padWasPressed || (navigator.userActivation as UserActivation | undefined)?.hasBeenActive !== false;

/** Notes that the player has left, as for another app. */
export function noteInterruption(context: AudioContext): void {
  interrupted.add(context);
}

/** Resumes a context. After an app switch, iOS can leave one silent although it reads `running`; suspending cures that. */
export function resumeContext(context: AudioContext): void {
  const { suspend, resume } = AudioContext.prototype as unknown as Record<'suspend' | 'resume', () => Promise<void>>;
  const restarts = interrupted.delete(context);
  if (restarts) suspend.call(context).catch(() => undefined);
  if (restarts || context.state !== 'running') resume.call(context).catch(() => undefined);
}

function followVisibility(): void {
  if (!shared) return;
  const hidden = document.hidden && [...windows].every(({ realm }) => realm.document.hidden);
  if (hidden) void shared.context.suspend();
  else resumeContext(shared.context);
  // Resuming without a gesture may not take, so the next gesture restarts it.
  noteInterruption(shared.context);
}

function wake(): void {
  if (shared) resumeContext(shared.context);
}

/** A gamepad's press is no event, but some browsers count it as a gesture. */
export function notePadPress(): void {
  padWasPressed = true;
  wake();
}

function listenForPlayer(realm: Realm, signal?: AbortSignal): void {
  const options = { capture: true, passive: true, signal };
  for (const gesture of GESTURES) realm.addEventListener(gesture, wake, options);
  realm.document.addEventListener('visibilitychange', followVisibility, { signal });
}

/** Keeps sound going for a case in this window, until `signal` aborts. */
export function followWindowForSound(realm: Realm, signal: AbortSignal): void {
  if (realm === window) return;
  const entry = { realm };
  windows.add(entry);
  signal.addEventListener('abort', () => windows.delete(entry));
  listenForPlayer(realm, signal);
}

/** The page's one AudioContext. A hidden tab, a call or an app switch suspends it, and the next gesture resumes it. */
function sharedAudio(): NonNullable<typeof shared> {
  if (shared) return shared;
  const context = new AudioContext();
  const speakers = context.destination;
  // Scenes share the context, and each finds its own case's output here, which `muted` can turn off.
  Object.defineProperty(context, 'destination', { get: () => selected?.output ?? speakers });
  listenForPlayer(window);
  return (shared = { context, speakers });
}

/** One game's way to the speakers, so that it can be silenced while the rest of the page plays on. */
export class Speaker {
  #output: GainNode | undefined;
  #audible = true;

  /** What the game connects to in place of the context's destination. */
  get output(): AudioNode {
    if (this.#output) return this.#output;
    const { context, speakers } = sharedAudio();
    this.#output = Object.assign(context.createGain(), { maxChannelCount: speakers.maxChannelCount });
    this.#output.gain.value = Number(this.#audible);
    this.#output.connect(speakers);
    return this.#output;
  }

  set audible(audible: boolean) {
    if (this.#output && audible !== this.#audible) this.#output.gain.value = Number(audible);
    this.#audible = audible;
  }

  /** Makes this the destination of the shared context, until another speaker is selected. */
  select(): void {
    select(this);
  }

  /** The page's context, for a scene. */
  sharedContext(): AudioContext {
    this.select();
    return sharedAudio().context;
  }

  /** A view of the page's context whose destination is always this speaker, for a game that connects at any time. */
  ownContext(): AudioContext {
    const { context } = sharedAudio();
    const get = (_: unknown, name: string | symbol): unknown => {
      const value: unknown = name === 'destination' ? this.output : Reflect.get(context, name);
      return typeof value === 'function' ? value.bind(context) : value;
    };
    return new Proxy<AudioContext>(context, { get });
  }

  /** Lets go of the game's sound for good. */
  disconnect(): void {
    this.#output?.disconnect();
  }
}

function select(speaker: Speaker): void {
  selected = speaker;
}
