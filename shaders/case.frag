#version 300 es
// Texels are fetched by whole numbers, so a stretched sprite cannot bleed into its neighbour in the atlas.

precision highp float;
precision highp int;

uniform highp usampler2D atlas;

in vec2 local;
flat in ivec2 quadSize;
flat in ivec4 spriteRect;
flat in ivec4 middleRect;
flat in vec3 colour;

out vec4 fragment;

// Keeps the sprite's head and tail, and repeats its middle between them.
int stretch(int at, int quad, int sprite, int start, int period) {
  if (at < start) return at;
  int fromEnd = at - (quad - sprite);
  if (fromEnd >= start + period) return fromEnd;
  return start + (at - start) % max(period, 1);
}

void main() {
  ivec2 at = ivec2(local);
  ivec2 texel = ivec2(
    stretch(at.x, quadSize.x, spriteRect.z, middleRect.x, middleRect.z),
    stretch(at.y, quadSize.y, spriteRect.w, middleRect.y, middleRect.w)
  );
  if (texelFetch(atlas, spriteRect.xy + texel, 0).r == 0u) discard;
  fragment = vec4(colour, 1.0);
}
