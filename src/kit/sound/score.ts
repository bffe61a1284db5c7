/** How notes sound. Each swells for `attack`, then dies away. Times are in seconds. */
export interface Instrument {
  /** Sine waves as `[multiple of the pitch, loudness]`, of which the higher die sooner; or noise around the pitch. */
  readonly tone: readonly (readonly [number, number])[] | 'noise';
  /** A note's peak loudness, from 0 to 1. */
  readonly gain: number;
  /** How long a note takes to reach its peak. Default: 0.006. */
  readonly attack?: number;
  /** How long a note rings on past its written end. Default: 0. */
  readonly ring?: number;
  /** Repeats each note softly, this much later. Default: no echo. */
  readonly echo?: number;
}

/** One note of a sound. `score` makes them. */
export interface Note {
  /** What plays it. */
  readonly instrument: Instrument;
  /** When it starts, in seconds from the start of the sound. */
  readonly at: number;
  /** Its pitch at the start. */
  readonly hertz: number;
  /** Its pitch at the end, which differs in a slide. */
  readonly endHertz: number;
  /** In seconds, without the instrument's ring. */
  length: number;
}

/** An effect or a piece of music: its notes in order of time, and its length in seconds. */
export interface Sound {
  /** In order of their start. */
  readonly notes: readonly Note[];
  /** In seconds. */
  readonly length: number;
}

/** One instrument, and the steps that it plays, written as `score` describes. */
export type Part = readonly [instrument: Instrument, steps: string];

function hertzOf(name: string): number {
  const [, letter, sign, octave] = /^([A-G])([#b]?)(\d)$/.exec(name) ?? [];
  if (!letter) throw new Error(`"${name}" is not a note. Write notes like C4, F#3 or Bb5.`);
  const semitone = 'C.D.EF.G.A.B'.indexOf(letter) + Number(sign === '#') - Number(sign === 'b');
  return 440 * 2 ** (Number(octave) - 4 + (semitone - 9) / 12);
}

/**
 * Reads parts that play together. A step is a note `C4`, a chord `C4+E4`, a slide `C4>G4`, a hold `-` or a rest `.`.
 */
export function score(stepSeconds: number, ...parts: readonly Part[]): Sound {
  if (!(stepSeconds > 0 && stepSeconds < Infinity)) {
    throw new RangeError(`A step must last a number of seconds above 0, not ${stepSeconds}`);
  }
  const notes: Note[] = [];
  let length = 0;
  for (const [instrument, text] of parts) {
    const steps = text.match(/[^\s|]+/g) ?? [];
    let held: Note[] = [];
    steps.forEach((step, index) => {
      if (step === '-') for (const note of held) note.length += stepSeconds;
      else if (step === '.') held = [];
      else {
        held = step.split('+').map((name) => {
          const [from = '', to = from] = name.split('>');
          return {
            instrument,
            at: index * stepSeconds,
            hertz: hertzOf(from),
            endHertz: hertzOf(to),
            length: stepSeconds,
          };
        });
        notes.push(...held);
      }
    });
    length = Math.max(length, steps.length * stepSeconds);
  }
  return { notes: notes.sort((a, b) => a.at - b.at), length };
}
