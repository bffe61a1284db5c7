import { make, note, type Find } from '../dom.js';
import type { Judgement } from './judge.js';

/** The colour of the verdict's card, its headline, and the lines under it. */
type Wording = [mood: 'good' | 'bad' | 'open', headline: string, details: HTMLElement[]];

const plain = (text: string): HTMLElement => make('li', {}, text);

function checkNotes(problems: string[] | undefined): HTMLElement[] {
  if (!problems) return [plain('Checking whether it is a real puzzle…')];
  if (problems.length === 0) return [note('good', 'A real puzzle: it passes the level check.')];
  const sentences = problems.map((problem) => `${problem.charAt(0).toUpperCase()}${problem.slice(1)}.`);
  return [plain('To pass the level check, mend this:'), ...sentences.map((sentence) => note('warn', sentence))];
}

function wordingOf(judgement: Judgement): Wording {
  if (judgement === 'thinking') return ['open', 'Thinking…', []];
  if (judgement === 'no goal') {
    return ['open', 'Nothing to catch yet', [plain('Paint a fish, a crab or a squid, and ask for it in the goal.')]];
  }
  if (judgement === 'failed') {
    return ['bad', 'The solver stopped', [plain('It could not be loaded, or ran out of memory. Reload the page.')]];
  }
  const { solution, problems } = judgement;
  if (solution.status === 'unsolvable') {
    return ['bad', 'It cannot be won', [plain('Open a way, lengthen the line, or ask for less.')]];
  }
  if (solution.status === 'unknown') {
    return ['open', 'Too large a search to solve', [plain('Fewer creatures or less open water would settle it.')]];
  }
  return [
    'good',
    `It can be won in ${solution.casts} ${solution.casts === 1 ? 'cast' : 'casts'}`,
    checkNotes(problems),
  ];
}

/** Puts what the solver says into words. */
export function showVerdict(find: Find, judgement: Judgement): void {
  const [mood, headline, details] = wordingOf(judgement);
  const card = find('verdict');
  const isWorking = judgement === 'thinking' || (typeof judgement === 'object' && !judgement.problems);
  // Screen readers wait for the whole answer, and so are not told of every step towards it.
  card.setAttribute('aria-busy', String(isWorking));
  card.dataset.mood = mood;
  find('headline', 'p').textContent = headline;
  find('details', 'ul').replaceChildren(...details);
}
