import type { Layout, PlacedPart, Rect, Size } from '../../../layout/index.js';
import { setNumbers, type Find } from '../dom.js';

const PHASES = ['pre-game', 'game', 'post-game'] as const;
type Phase = (typeof PHASES)[number];

/** One thing that is drawn: a part of the case, or the game. */
export type Step = PlacedPart | { material: 'game'; rect: Rect };

/** In the order in which they are drawn. */
export function stepsOf({ parts, game }: Layout): Step[] {
  const steps: Step[] = [...parts, { material: 'game', rect: game }];
  return PHASES.flatMap((phase) => steps.filter(({ material }) => material === phase));
}

/** The layout with only some of its steps. The renderer always draws the game, so it waits outside the box. */
export function layoutWith(steps: Step[], layout: Layout, box: Size): Layout {
  const parts = steps.filter((step) => step.material !== 'game');
  return { ...layout, parts, game: parts.length < steps.length ? layout.game : { ...layout.game, x: box.width } };
}

function describe(step: Step | undefined): string {
  if (!step) return 'only the background';
  if (step.material === 'game') return 'the game';
  return `${step.material}, ${step.sprite === step.piece ? step.piece : `${step.piece} / ${step.sprite}`}`;
}

/** Wires the slider and the phases' buttons. A count of Infinity is the whole case, at any size. */
export function buildSlider(find: Find, choose: (count: number) => void): (steps: Step[], count: number) => void {
  const slider = find('slider', 'input');
  let shown: Step[] = [];
  const endOf = (phase: Phase): number => shown.map(({ material }) => material).lastIndexOf(phase) + 1;
  const pick = (count: number): void => {
    choose(count < shown.length ? count : Infinity);
  };
  slider.addEventListener('input', () => {
    pick(slider.valueAsNumber);
  });
  for (const phase of PHASES) {
    find(phase).addEventListener('click', () => {
      pick(endOf(phase));
    });
  }

  return (steps, count) => {
    shown = steps;
    const latest = steps[count - 1];
    const text = `${count} of ${steps.length}: ${count === steps.length ? 'the whole case' : describe(latest)}`;
    slider.max = String(steps.length);
    slider.value = String(count);
    slider.setAttribute('aria-valuetext', text);
    find('step').textContent = text;
    setNumbers(slider, { game: endOf('game') / steps.length, built: count / steps.length });
    for (const phase of PHASES) find(phase).setAttribute('aria-current', String(latest?.material === phase));
  };
}
