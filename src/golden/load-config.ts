import { existsSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { decodeText } from '../text/decode.js';
import { checkConfig, type GoldenCase, type GoldenConfig } from './config.js';
import { readLimited } from './files.js';
import { isWebAddress } from './serve.js';

const USUAL_NAME = 'views.json';

/** Makes a page's path independent of the working directory. */
export function pageFrom(folder: string, page: string): string {
  return isWebAddress(page) || page.startsWith('file:') ? page : resolve(folder, page);
}

function rooted({ cases, ...defaults }: GoldenConfig, folder: string): GoldenConfig {
  const root = (each: GoldenCase): GoldenCase =>
    each.page === undefined ? each : { ...each, page: pageFrom(folder, each.page) };
  return { ...root(defaults), cases: cases?.map(root) };
}

/** The given configuration, or the one in the goldens' folder, or none. A file's pages are relative to that file. */
export async function loadConfig(
  given: string | GoldenConfig | undefined,
  cwd: string,
  goldens: string,
): Promise<GoldenConfig> {
  if (typeof given === 'object') return rooted(checkConfig(given, 'config'), cwd);
  const path = given === undefined ? join(goldens, USUAL_NAME) : resolve(cwd, given);
  if (given === undefined && !existsSync(path)) return {};
  const text = decodeText(await readLimited(path, 1024 * 1024, '1 MB'));
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (cause) {
    const { message } = cause as Error;
    const position = /position (\d+)/.exec(message)?.[1];
    const line = position === undefined ? '' : `, line ${text.slice(0, Number(position)).split('\n').length}`;
    throw new Error(`${path}${line}: not valid JSON. ${message}`, { cause });
  }
  return rooted(checkConfig(data, path), dirname(path));
}
