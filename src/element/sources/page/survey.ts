import { between, bottom, contains, grow, intersect, overlaps, right } from '../../../layout/geometry.js';
import type { Rect } from '../../../layout/types.js';
import { elementsUnder, lineage, type Realm } from '../realm.js';

// Nothing in a page says which part of it is the game, so this file judges by what games' pages have in common.

/** Words for the figures that a game shows beside its board. */
const FIGURE_WORDS =
  /score|points?\b|lives|\blife\b|level|lines|rows|health|\bhp\b|\btimer?\b|moves|coins|\bbest\b|\bnext\b|\bhud\b|stats|ammo|wave|combo/i;
/** A number alone, or after a label in any language. */
const FIGURE = /^[\d\s.,:/%+x×-]*\d[\d\s%]*$|[:：]\s*-?\d[\d\s.,:/%]*$/;
const PROMPT =
  /\b(press|click|tap|hit)\b.*\bto (start|play|begin|restart|continue)\b|\bgame over\b|\bpaused\b|\byou (win|won|lose|lost)\b/i;
const LOADING = /loading|download|preparing/i;
const CLICKABLE = 'button, input[type=button], input[type=submit], [role=button], [onclick], a:not([href])';
/** Buttons that serve the page, and would do nothing or harm in the case. */
const PAGE_BUTTON = /full.?screen|share|tweet|download|source/i;
const FOOTERS = 'footer, nav, [id*=footer i], [class*=footer i], [id*=credit i], [class*=credit i]';
const HEADINGS = 'h1, h2, h3, h4, h5, h6, header';
const UNSEEN = 'head, head *, script, style, noscript, template, option, textarea, canvas, canvas *';
/** The most characters in a figure with its label, or in a prompt. Longer text is prose. */
const SHORT_TEXT = 60;
/** CSS pixels left round text, so that the screen's edge does not touch it. */
const TEXT_MARGIN = 6;
/** An extra lies beside the board if the gap is at most this share of the board's longer side, or this many pixels. */
const NEAR = { share: 0.4, pixels: 120 };
/** What a board of ordinary elements has at least, which a card with a title and a start button does not. */
const ELEMENT_BOARD = { side: 200, descendants: 9 };
/** A page with this many pictures and no canvas is a game made of elements, even if it has no text. */
const SPRITES_OF_A_GAME = 3;
/** A smaller canvas is an icon, or a test of the browser. */
const LEAST_CANVAS_SIDE = 16;

/** Something on the page, and a function that measures it again, in the window's CSS pixels. */
export interface Item {
  element: Element;
  measure: () => Rect;
}

/** A game's page, sorted into the game and the rest. */
export interface Survey {
  /** The main canvas, or a board made of elements. */
  board?: Item;
  /** Every canvas of the game, the board included. */
  canvases: HTMLCanvasElement[];
  /** What else belongs to the game: further canvases, figures, buttons and start screens. */
  extras: Item[];
  /** Text and buttons that do not. */
  surroundings: Item[];
  /** Whether it shows something to read or press, so that it need not draw to have started. */
  prompts: boolean;
  shadowRoots: ShadowRoot[];
}

const areaOf = ({ width, height }: Rect): number => width * height;
const plain = ({ x, y, width, height }: Rect): Rect => ({ x, y, width, height });
export const isCanvas = (element: Element): element is HTMLCanvasElement => element.localName === 'canvas';

/** Where a canvas's picture is: inside its border and padding, and as `object-fit` places it. */
export function pictureRect(canvas: HTMLCanvasElement): Rect {
  const box = canvas.getBoundingClientRect();
  const style = getComputedStyle(canvas);
  // A transform scales the border along with the box. `offsetWidth` is rounded, so it only tells of a real one.
  const zoom = Math.abs(box.width - canvas.offsetWidth) > 1 ? box.width / canvas.offsetWidth : 1;
  const edge = (side: string): number =>
    zoom *
      (parseFloat(style.getPropertyValue(`border-${side}-width`)) +
        parseFloat(style.getPropertyValue(`padding-${side}`))) || 0;
  const content = between(
    box.left + edge('left'),
    box.top + edge('top'),
    box.right - edge('right'),
    box.bottom - edge('bottom'),
  );
  const fitted = Math.min(content.width / canvas.width, content.height / canvas.height);
  const scale = { contain: fitted, 'scale-down': Math.min(fitted, zoom), none: zoom }[style.objectFit];
  if (!scale || scale > fitted) return content;
  const [width, height] = [canvas.width * scale, canvas.height * scale];
  const [across = '50%', down = '50%'] = style.objectPosition.split(' ');
  const offset = (position: string, spare: number): number =>
    (position.endsWith('%') ? (spare * parseFloat(position)) / 100 : parseFloat(position)) || 0;
  return {
    x: content.x + offset(across, content.width - width),
    y: content.y + offset(down, content.height - height),
    width,
    height,
  };
}

function textRect(element: Element): Rect {
  const range = element.ownerDocument.createRange();
  range.selectNodeContents(element);
  const rect = range.getBoundingClientRect();
  return areaOf(rect) > 0 ? grow(rect, TEXT_MARGIN) : plain(rect);
}

function isShown(element: Element, realm: Realm): boolean {
  const rect = element.getBoundingClientRect();
  const parked = rect.right + realm.scrollX <= 0 || rect.bottom + realm.scrollY <= 0;
  return areaOf(rect) > 0 && !parked && getComputedStyle(element).visibility === 'visible';
}

const isFaded = (element: Element): boolean => lineage(element).some((each) => getComputedStyle(each).opacity === '0');

const isPicture = (element: Element, realm: Realm): boolean =>
  (element.localName === 'img' || getComputedStyle(element).backgroundImage.startsWith('url')) &&
  isShown(element, realm);

function hasBackdrop(element: Element): boolean {
  const { backgroundColor, backgroundImage, borderTopWidth } = getComputedStyle(element);
  return !/^rgba\(.*, 0\)$/.test(backgroundColor) || backgroundImage !== 'none' || parseFloat(borderTopWidth) > 0;
}

const boxItem = (element: Element): Item => ({ element, measure: () => plain(element.getBoundingClientRect()) });
const canvasItem = (element: HTMLCanvasElement): Item => ({ element, measure: () => pictureRect(element) });

/** The largest canvas, and of stacked ones the finest. Without any, the largest box that looks like a board. */
function findBoard(elements: Element[], canvases: HTMLCanvasElement[], realm: Realm): Item | undefined {
  const size = (element: Element): number => Math.round(areaOf(element.getBoundingClientRect()));
  const [canvas] = [...canvases].sort((a, b) => size(b) - size(a) || b.width * b.height - a.width * a.height);
  if (canvas) return canvasItem(canvas);
  const [box] = elements
    .filter((element) => {
      const { width, height } = element.getBoundingClientRect();
      if (Math.min(width, height) < ELEMENT_BOARD.side || element.matches('html, body')) return false;
      const drawsItself = element.matches('svg, table') || (hasBackdrop(element) && width < realm.innerWidth);
      return (
        drawsItself && element.querySelectorAll('*').length >= ELEMENT_BOARD.descendants && isShown(element, realm)
      );
    })
    .sort((a, b) => size(b) - size(a));
  return box && boxItem(box);
}

/** Each button, and each run of text as a reader would take it: "Score: 10", not "Score:" and "10". */
function findLabels(elements: Element[], realm: Realm): Item[] {
  const labels = new Map<Element, Item>();
  const hasText = (element: Element): boolean =>
    [...element.childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.nodeValue?.trim());
  const isInline = (element: Element): boolean => getComputedStyle(element).display === 'inline';
  const holdsOnlyText = (element: Element): boolean =>
    !element.querySelector('canvas') && [...element.children].every(isInline);
  for (const element of elements) {
    const button = element.matches(CLICKABLE) && !element.querySelector('canvas');
    if ((!button && !hasText(element)) || element.matches(UNSEEN) || element.matches('body')) continue;
    if (!button && element.closest(CLICKABLE) && labels.has(element.closest(CLICKABLE) as Element)) continue;
    if (!isShown(element, realm) || isFaded(element)) continue;
    const block = lineage(element).find((each) => !isInline(each));
    const run = !button && block && holdsOnlyText(block) ? block : element;
    if (run.querySelector('canvas')) continue;
    labels.set(run, button ? boxItem(run) : { element: run, measure: (): Rect => textRect(run) });
  }
  return [...labels.values()];
}

function isNear(rect: Rect, board: Rect): boolean {
  const gap = Math.max(board.x - right(rect), rect.x - right(board), board.y - bottom(rect), rect.y - bottom(board));
  return gap <= Math.max(NEAR.pixels, NEAR.share * Math.max(board.width, board.height));
}

const isPlaced = (element: Element): boolean => /absolute|fixed/.test(getComputedStyle(element).position);

/** An element and those of its ancestors that are not the board's too. Only they say something about it. */
function ownLineage(element: Element, board: Element): Element[] {
  const aroundBoard = lineage(board);
  return lineage(element).filter((each) => !aroundBoard.includes(each));
}

/** Sorts out a page. It remembers each text, since one that changes during play is the game's. */
export class Surveyor {
  readonly #firstTexts = new WeakMap<Element, string>();
  readonly #changed = new WeakSet<Element>();

  /** `fill` selects what a known engine's game lies in. No text outside that counts as game. */
  survey(realm: Realm, fill: string | undefined): Survey {
    const elements = [...elementsUnder(realm.document)];
    const shadowRoots = elements.flatMap(({ shadowRoot }) => shadowRoot ?? []);
    const shown = elements
      .filter(isCanvas)
      .filter((canvas) => Math.min(canvas.width, canvas.height) >= LEAST_CANVAS_SIDE)
      .filter((canvas) => isShown(canvas, realm));
    const board = findBoard(elements, shown, realm);
    const labels = findLabels(elements, realm);
    const invites = ({ element }: Item): boolean => !LOADING.test(element.textContent) && !element.closest(FOOTERS);
    if (!board) {
      const hasText = labels.some((label) => invites(label) && !label.element.closest(HEADINGS));
      const prompts = hasText || elements.filter((element) => isPicture(element, realm)).length >= SPRITES_OF_A_GAME;
      return { canvases: [], extras: [], surroundings: [], prompts, shadowRoots };
    }

    const boardRect = board.measure();
    const canvases = shown.filter((canvas) => isNear(pictureRect(canvas), boardRect));
    const extras = canvases.filter((canvas) => canvas !== board.element).map(canvasItem);
    const surroundings: Item[] = [];
    let prompts = false;
    for (const label of labels) {
      const role = this.#roleOf(label, board, boardRect);
      if (role === 'page' || (fill && !lineage(label.element).some((each) => each.matches(fill))))
        surroundings.push(label);
      else extras.push(label, ...(role === 'overlay' ? [] : panelsOf(label.element, board.element, boardRect)));
      prompts ||= role !== 'page' && role !== 'figure' && invites(label);
    }
    return { board, canvases, extras, surroundings, prompts, shadowRoots };
  }

  #roleOf({ element, measure }: Item, board: Item, boardRect: Rect): 'overlay' | 'prompt' | 'figure' | 'page' {
    const text = (element.textContent || (element.getAttribute('value') ?? '')).replace(/\s+/g, ' ').trim();
    const first = this.#firstTexts.get(element) ?? text;
    this.#firstTexts.set(element, first);
    if (first !== text && !LOADING.test(first)) this.#changed.add(element);

    const own = ownLineage(element, board.element);
    const names = own.map((each) => `${each.id} ${each.getAttribute('class') ?? ''}`).join(' ');
    const floating = own.filter(isPlaced);
    const rect = measure();
    const covers = (each: Element): boolean => {
      const box = each.getBoundingClientRect();
      return areaOf(intersect(box, boardRect)) > Math.min(areaOf(box), areaOf(boardRect)) / 2;
    };

    const inFooter = own.some((each) => each.matches(FOOTERS)) || text.includes('©');
    if (inFooter && !this.#changed.has(element)) return 'page';
    if (contains(grow(boardRect, TEXT_MARGIN), rect) || floating.some(covers)) return 'overlay';
    if (floating.length === 0 && !isNear(rect, boardRect) && !/\d/.test(text)) return 'page';
    if (text.length > SHORT_TEXT || element.closest('a[href]')) return 'page';
    if (element.matches(CLICKABLE)) return PAGE_BUTTON.test(text + names) || !text ? 'page' : 'prompt';
    if (PROMPT.test(text)) return 'prompt';
    // A game's title may have such a word in it too, so a heading needs to be that word alone.
    const words = text.match(/\p{L}+/gu)?.length ?? 0;
    const isLabel = element.closest(HEADINGS)
      ? words === 1 && (/\d/.test(text) || !element.matches('h1'))
      : /\d/.test(text) || words <= 2;
    if (FIGURE_WORDS.test(text) && isLabel) return 'figure';
    if (FIGURE.test(text) || this.#changed.has(element)) return 'figure';
    return FIGURE_WORDS.test(names) && !element.closest(HEADINGS) ? 'figure' : 'page';
  }
}

/** The painted boxes round a figure, which would look broken if the screen cut through them. */
function panelsOf(element: Element, board: Element, boardRect: Rect): Item[] {
  const longest = Math.max(boardRect.width, boardRect.height) + 4 * TEXT_MARGIN;
  return ownLineage(element, board)
    .filter(hasBackdrop)
    .map(boxItem)
    .filter(({ measure }) => Math.max(measure().width, measure().height) <= longest);
}

/** The surroundings that would show on a screen of this region. Prose that fits whole, as in a side panel, may stay. */
export function intruders({ surroundings }: Survey, region: Rect): Element[] {
  return surroundings
    .filter(({ element, measure }) => {
      const rect = hasBackdrop(element) ? element.getBoundingClientRect() : measure();
      const whole = contains(grow(region, TEXT_MARGIN), rect);
      return overlaps(rect, region) && (!whole || !!element.closest(`${FOOTERS}, ${HEADINGS}`));
    })
    .map(({ element }) => element);
}
