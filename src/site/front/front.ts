import { PocketCase } from '../../element/index.js';
import { addNav, setPixelText } from '../shared/page-parts.js';
import { find } from '../studio/dom.js';
import { addLooks } from './looks.js';
import { addViews } from './views.js';

/** With less of the case than this in sight, the arrows and Space scroll the page instead of playing. */
const LEAST_IN_SIGHT = 0.4;

addNav('Play', './');
setPixelText();

const pocketCase = find('pocket-case', PocketCase);
addViews(pocketCase);
addLooks(pocketCase);

new IntersectionObserver(
  (entries) => {
    for (const { intersectionRatio } of entries) {
      pocketCase.keyboard = intersectionRatio < LEAST_IN_SIGHT ? 'focus' : 'page';
    }
  },
  { threshold: LEAST_IN_SIGHT },
).observe(pocketCase);
