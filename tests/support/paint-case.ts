export { ALL_UP, paintCase } from '../../src/preview/paint-case.js';
