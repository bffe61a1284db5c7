import { score, type Sound } from '../../kit/index.js';
import type { Cue } from '../context.js';
import type { GameEvent } from '../rules/index.js';
import { BELL, BUZZ, CRUNCH, DROP, PLUCK, WASH, WOOD } from './instruments.js';

/** The sound effects. Those with a pitch keep to C, D, E, G and A, which both pieces of music share. */
export const EFFECTS: Readonly<Record<GameEvent['type'] | Cue | 'dive' | 'surface', Sound>> = {
  moved: score(0.035, [{ ...DROP, gain: 0.15 }, 'G4>C5']),
  pulled: score(0.035, [{ ...WOOD, gain: 0.13, ring: 0.02 }, 'C5 G4']),
  hooked: score(0.055, [PLUCK, 'G4>C5 G5 -'], [CRUNCH, 'C6']),
  dropped: score(0.08, [DROP, 'E5>A4 A4>C4 -']),
  smashed: score(0.045, [CRUNCH, 'C6>C5 - G5 E6 A4 -'], [DROP, 'E4>C3 - -']),
  inked: score(0.06, [DROP, 'G3>D4 C4>G4 G3>C4'], [WASH, 'C5>C4 - -']),
  stung: score(0.035, [BUZZ, 'A5>E5 G5>D5 A5>E5 G5>C5 E5>A3 - -']),
  cut: score(0.05, [{ ...CRUNCH, gain: 0.45, ring: 0 }, 'C7 . G6'], [PLUCK, '. . D5>A4 -']),
  soaked: score(0.06, [WASH, 'C4>C6 - - -'], [DROP, '. A3>D4 D4>G4 G4>D5']),
  landed: score(0.07, [WASH, 'G6>C5 - -'], [BELL, '. E5 G5 C6']),
  solved: score(0.11, [BELL, 'G4 C5 E5 G5 - A5 G5 - E5+C6 - - - -'], [PLUCK, 'C4 - - E4 - - G3 - C4+G4 - - - - -']),
  move: score(0.02, [{ ...WOOD, gain: 0.14 }, 'G5']),
  choose: score(0.06, [WOOD, 'C5 G5 -']),
  back: score(0.06, [WOOD, 'E5 A4 -']),
  adjust: score(0.05, [PLUCK, 'D5']),
  undo: score(0.06, [{ ...DROP, gain: 0.15, attack: 0.03, ring: 0.03 }, 'D5>G4']),
  pause: score(0.08, [PLUCK, 'G4+D5 C4+G4 -']),
  restart: score(0.045, [WOOD, 'A5 G5 E5 D5 C5 G4 -']),
  hint: score(0.07, [{ ...BELL, gain: 0.09, echo: 0.21 }, 'A5 D6 E6']),
  notice: score(0.13, [BELL, 'D5 A4']),
  ending: score(
    0.17,
    [BELL, 'C5 E5 G5 C6 - G5 | A5 - C6 D6 - C6 | G5 A5 C6 D6 - - | G5+C6+E6 - - - - - - -'],
    [{ ...PLUCK, gain: 0.1 }, 'C3+G3 - - E4 - - | F3+C4 - - A4 - - | G3+D4 - - G4 - - | C3+G3+E4 - - - - - - - - -'],
  ),
  dive: score(0.1, [{ ...WASH, gain: 0.3 }, 'C6>C4 - - - - -'], [{ ...DROP, gain: 0.06 }, '. . C5>G5 G4>D5 . D4>A4']),
  surface: score(0.1, [{ ...WASH, gain: 0.25, attack: 0.25 }, 'C4>G6 - - - - -']),
};
