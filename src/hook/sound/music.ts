import { score, type Instrument, type Part } from '../../kit/index.js';
import { BASS, FLUTE, HARP, MARIMBA, MUSIC_BOX, PAD } from './instruments.js';

/** The root and fifth for the bass, then three notes that move little from chord to chord. */
const CHORDS: Readonly<Record<string, string>> = {
  C: 'C3 G2 G3 C4 E4',
  Dm: 'D3 A2 A3 D4 F4',
  Em: 'E2 B2 G3 B3 E4',
  F: 'F2 C3 A3 C4 F4',
  G: 'G2 D3 G3 B3 D4',
  Gm: 'G2 D3 Bb3 D4 G4',
  Am: 'A2 E3 A3 C4 E4',
  Bb: 'Bb2 F3 Bb3 D4 F4',
};

/** Plays each figure over each chord, a bar at a time. A digit in a figure is a note of the chord. */
function accompany(chords: string, ...figures: readonly [Instrument, string][]): Part[] {
  const bars = chords.split(' ').map((name) => CHORDS[name]?.split(' ') ?? []);
  return figures.map(([instrument, figure]) => [
    instrument,
    bars.map((notes) => figure.replace(/\d/g, (digit) => notes[Number(digit)] ?? digit)).join(' '),
  ]);
}

export const MUSIC = {
  /** A boat song in F, in three time: a question, its answer, and a turn through D minor. */
  menus: score(
    0.34,
    [
      MUSIC_BOX,
      `A4 - C5 - F5 -  | E5 - - - C5 -  | D5 - F5 - D5 Bb4 | C5 - - - G4 -
       A4 - D5 - F5 -  | F5 - - G5 F5 - | D5 - Bb4 - A4 Bb4 | G4 - - - . .
       A4 - C5 - F5 -  | A5 - - - E5 -  | F5 - G5 - F5 D5  | Bb4 - - - D5 -
       C5 - - A4 C5 F5 | E5 - - D5 E5 - | F5 - - - - -     | . . . . F5 G5
       A5 - - - F5 -   | E5 - - D5 C5 - | D5 - - - F5 -    | C5 - - Bb4 A4 -
       Bb4 - D5 - G5 - | F5 - - E5 D5 - | D5 - C5 - Bb4 -  | G4 - - - . .`,
    ],
    ...accompany(
      'F Am Bb C Dm Bb Gm C F Am Bb Gm F C F F Dm Am Bb F Gm Dm Bb C',
      [HARP, '. 2 3 4 3 2'],
      [PAD, '2+4 - - - - -'],
      [BASS, '0 - - - - -'],
    ),
  ),
  /** In C, in four time, with long rests to think in. */
  play: score(
    0.38,
    [
      FLUTE,
      `E5 - - G5 - - E5 - | D5 - - - - - . .    | C5 - - E5 - - C5 - | B4 - - - - - . .
       A4 - - C5 - - F5 - | E5 - - - G4 - C5 -  | D5 - - F5 - - E5 - | D5 - - - - - . .
       . . E5 - A5 - G5 - | A5 - - - - - . .    | . . G5 - E5 - C5 - | D5 - - - - - . .
       . . C5 - E5 - A5 - | G5 - - - E5 - - -   | F5 - - E5 - - C5 - | D5 - - - - - . .
       A4 - - C5 - - A4 - | B4 - - D5 - - G5 -  | G5 - - - E5 - D5 - | C5 - - - - - . .
       F5 - - E5 - - D5 - | D5 - - - G4 - B4 -  | C5 - - - - - - -   | . . . . . . . .`,
    ],
    ...accompany(
      'C G Am Em F C Dm G Am F C G Am Em F G F G Em Am Dm G C C',
      [MARIMBA, '. 2 3 . 4 . 3 .'],
      [PAD, '2+4 - - - - - - -'],
      [BASS, '0 - - - - - 1 -'],
    ),
  ),
};
