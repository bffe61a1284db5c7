import { readFileSync } from 'node:fs';

/**
 * Ships GLSL without its comments and spacing.
 * @type {import('vite').Plugin}
 */
export const bareShaders = {
  name: 'bare-shaders',
  enforce: 'pre',
  load(id) {
    if (!/\.(vert|frag)\?raw$/.test(id)) return undefined;
    const [version, ...lines] = readFileSync(id.slice(0, -'?raw'.length), 'utf8').split('\n');
    const code = lines.map((line) => line.replace(/\/\/.*/, '').trim()).join('');
    return `export default ${JSON.stringify(`${version ?? ''}\n${code.replace(/ ?([=,(){}?:<>*&%]) ?/g, '$1')}`)};`;
  },
};

/**
 * twgl fills its tables of uniform and attribute setters on import, so no bundler drops them. We use only its
 * `createProgram`, which reads neither; take this out before using a setter.
 * @type {import('vite').Plugin}
 */
export const withoutTwglSetters = {
  name: 'without-twgl-setters',
  transform: (code, id) =>
    id.includes('/twgl.js/') ? code.replace(/^(attrT|t)ypeMap\[\w+\] *=.*;$/gm, '') : undefined,
};
