import fc from 'fast-check';
import { expect, test } from 'vitest';
import { EarlyUpdate, FixedClock } from '../../src/element/loop/frame-loop.js';

function run(hertz, frames, jitter = () => 0) {
  const clock = new FixedClock();
  return Array.from({ length: frames }, (_, frame) => clock.updatesDue(5000 + (frame * 1000) / hertz + jitter(frame)));
}
const sum = (steps) => steps.reduce((a, b) => a + b);

test.each([24, 30, 50, 59.94, 60, 64, 75, 90, 120, 144, 240])('a %s Hz display gets 60 updates a second', (hertz) => {
  expect(Math.abs(sum(run(hertz, Math.round(hertz * 100) + 1)) - 6001)).toBeLessThanOrEqual(1);
});

test('at 60 Hz, jitter never skips or doubles an update', () => {
  const jitters = fc.array(fc.double({ min: -2, max: 2, noNaN: true }), { minLength: 200, maxLength: 200 });
  fc.assert(
    fc.property(jitters, (jitter) => {
      expect(new Set(run(60, 200, (frame) => jitter[frame]))).toEqual(new Set([1]));
    }),
  );
});

test('a display that drifts from 60 Hz catches up rarely, even with jitter', () => {
  const steps = run(59.94, 6000, (frame) => (frame % 2 ? 1 : -1));
  expect(steps.filter((count) => count !== 1).length).toBeLessThanOrEqual(7);
});

test('a backlog is dropped', () => {
  const clock = new FixedClock();
  expect([0, 60_000, 60_017, 60_217, 60_234].map((now) => clock.updatesDue(now))).toEqual([1, 1, 1, 5, 1]);
});

test.each([60, 90, 120, 144])(
  'at %s Hz a press gets an update in its own frame, and the game keeps its speed',
  (hertz) => {
    const due = run(hertz, 600);
    const play = (waits) => {
      const early = new EarlyUpdate();
      return due.map((count, frame) => early.updatesToRun(count, waits(frame)));
    };
    for (const gap of [5, 7, 11]) {
      const ran = play((frame) => frame % gap === 0);
      expect(ran.filter((count, frame) => frame % gap === 0 && count === 0)).toEqual([]);
      expect([0, 1]).toContain(sum(ran) - sum(due));
    }
    expect([0, 1]).toContain(sum(play(() => true)) - sum(due));
    expect(play(() => false)).toEqual(due);
  },
);
