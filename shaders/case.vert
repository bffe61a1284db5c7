#version 300 es
// One instance for each sprite of the case, in case pixels.

uniform mat4 projection;
uniform vec3 palette[16];

layout(location = 0) in ivec4 place;     // x, y, width, height
layout(location = 1) in ivec4 inAtlas;   // the same, in the atlas
layout(location = 2) in ivec4 repeating; // the part of the sprite that repeats
layout(location = 3) in ivec4 ink;       // x: the palette index

out vec2 local;
flat out vec4 sprite; // its corner in the atlas, and how far it is stretched
flat out vec4 middle;
flat out vec3 colour;

void main() {
  local = vec2(ivec2(gl_VertexID & 1, gl_VertexID >> 1) * place.zw);
  sprite = vec4(inAtlas.xy, place.zw - inAtlas.zw);
  middle = vec4(repeating);
  colour = palette[ink.x];
  gl_Position = projection * vec4(vec2(place.xy) + local, 0.0, 1.0);
}
