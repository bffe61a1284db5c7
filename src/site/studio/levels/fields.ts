import { GOAL_KINDS, MAX_LINE, type GoalKind, type Level } from '../../../hook/rules/index.js';
import { clamp } from '../../../kit/index.js';
import { MAX_NAME_LENGTH } from '../../shared/level-link.js';
import { make, type Find } from '../dom.js';
import type { Draft } from './draft.js';
import { countOf, withWanted } from './edits.js';

/** A whole number of a level, with its limits. */
interface Amount {
  label: string;
  /** What a screen reader calls it. */
  spoken: string;
  read(level: Level): { value: number; least: number; most: number };
  write(level: Level, value: number): Level;
  /** The words after the number. */
  unit(most: number): string;
}

const LINE: Amount = {
  label: 'Line',
  spoken: 'line',
  read: ({ line }) => ({ value: line, least: 1, most: MAX_LINE }),
  write: (level, line) => ({ ...level, line }),
  unit: () => 'tiles',
};

const wantedOf = (kind: GoalKind): Amount => ({
  label: kind,
  spoken: `${kind} to land`,
  read: (level) => ({ value: level.goal[kind] ?? 0, least: 0, most: countOf(level, kind) }),
  write: (level, wanted) => withWanted(level, kind, wanted),
  unit: (most) => `of ${most}`,
});

/** Makes all that is typed during one visit to a field a single step to undo. */
function onTyping(input: HTMLInputElement, typed: (gesture: object) => void): void {
  let gesture = {};
  input.onfocus = (): void => {
    gesture = {};
  };
  input.oninput = (): void => {
    typed(gesture);
  };
}

/** A number between a minus and a plus key. One that is out of range is brought into it. */
function stepper(amount: Amount, draft: Draft): HTMLElement {
  const input = make('input', { type: 'number', inputMode: 'numeric' });
  input.setAttribute('aria-label', amount.spoken);
  const unit = make('small');
  const set = (value: number, gesture?: object): void => {
    const { least, most } = amount.read(draft.level);
    draft.edit(amount.write(draft.level, clamp(Math.round(value), least, most)), gesture);
  };
  const key = (sign: string, word: string, change: number): HTMLElement => {
    const button = make('button', { type: 'button', className: 'key' }, sign);
    button.setAttribute('aria-label', `${word} ${amount.spoken}`);
    button.onclick = (): void => {
      set(amount.read(draft.level).value + change);
    };
    return button;
  };
  const [less, more] = [key('−', 'Less', -1), key('+', 'More', 1)];
  const show = (level: Level): void => {
    const { value, least, most } = amount.read(level);
    Object.assign(input, { value, min: least, max: most });
    unit.textContent = amount.unit(most);
    less.setAttribute('aria-disabled', String(value <= least));
    more.setAttribute('aria-disabled', String(value >= most));
  };
  onTyping(input, (gesture) => {
    if (input.value !== '') set(input.valueAsNumber, gesture);
  });
  input.onblur = (): void => {
    show(draft.level);
  };
  draft.watch(show);
  return make('div', { className: 'stepper' }, make('span', {}, amount.label), less, input, more, unit);
}

/** The level's name, its line and its goal. */
export function addFields(find: Find, draft: Draft): void {
  const name = find('name', 'input');
  name.maxLength = MAX_NAME_LENGTH;
  onTyping(name, (gesture) => {
    draft.edit({ ...draft.level, name: name.value }, gesture);
  });
  draft.watch((level) => {
    // A level's name has no space at its end, but the field has one between two words.
    if (name.value.trim() !== (level.name ?? '')) name.value = level.name ?? '';
  });
  find('line').append(stepper(LINE, draft));
  find('goal', 'fieldset').append(...GOAL_KINDS.map((kind) => stepper(wantedOf(kind), draft)));
}
