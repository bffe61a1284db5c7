import { escapeMarkup } from '../../text/escape.js';
import type { ShotResult } from '../judge.js';

function testCase({ name, status, problems }: ShotResult): string {
  const start = `    <testcase classname="golden" name="${escapeMarkup(name)}"`;
  if (problems.length === 0) return `${start}/>`;
  const text = escapeMarkup(problems.join('; '));
  return `${start}>\n      <failure type="${status}" message="${text}">${text}</failure>\n    </testcase>`;
}

export function junitXml(shots: readonly ShotResult[]): string {
  const counts = `tests="${shots.length}" failures="${shots.filter((shot) => shot.problems.length > 0).length}"`;
  return [
    '<?xml version="1.0" encoding="UTF-8"?>',
    `<testsuites ${counts}>`,
    `  <testsuite name="pocketcase golden" ${counts}>`,
    ...shots.map(testCase),
    '  </testsuite>',
    '</testsuites>\n',
  ].join('\n');
}
