/** scripts/languages-plugin.js makes these modules. */
declare module '*.json?pack.json' {
  const pack: unknown;
  export default pack;
}
