#version 300 es
// Texels are fetched by whole numbers, so a stretched sprite cannot bleed into its neighbour in the atlas.

precision highp float;
precision highp int;

uniform highp usampler2D atlas;

in vec2 local;
flat in vec4 sprite;
flat in vec4 middle;
flat in vec3 colour;

out vec4 fragment;

void main() {
  // Keeps the sprite's head and tail, and repeats its middle between them. Whole-number division would be slower,
  // and no safer: a pixel's centre is half a texel from every edge.
  vec2 repeated = middle.xy + mod(local - middle.xy, max(middle.zw, 1.0));
  vec2 fromEnd = local - sprite.zw;
  vec2 texel = mix(repeated, fromEnd, greaterThan(fromEnd, middle.xy + middle.zw));
  texel = mix(texel, local, lessThan(local, middle.xy));
  if (texelFetch(atlas, ivec2(sprite.xy + texel), 0).r == 0u) discard;
  fragment = vec4(colour, 1.0);
}
