#version 300 es
// One instance for each sprite of the case, in case pixels.

uniform mat4 projection;
uniform vec3 palette[16];

layout(location = 0) in ivec4 place;  // x, y, width, height
layout(location = 1) in ivec4 sprite; // the same, in the atlas
layout(location = 2) in ivec4 middle; // the part of the sprite that repeats
layout(location = 3) in ivec4 ink;    // x: the palette index

out vec2 local;
flat out ivec2 quadSize;
flat out ivec4 spriteRect;
flat out ivec4 middleRect;
flat out vec3 colour;

void main() {
  local = vec2(ivec2(gl_VertexID & 1, gl_VertexID >> 1) * place.zw);
  quadSize = place.zw;
  spriteRect = sprite;
  middleRect = middle;
  colour = palette[ink.x];
  gl_Position = projection * vec4(vec2(place.xy) + local, 0.0, 1.0);
}
