#version 300 es
// Draws one instance for each sprite of the case. Rectangles are x, y, width and height, in case pixels.

uniform mat4 projection;
uniform vec3 palette[16];

in vec4 place;
in vec4 inAtlas;
in vec4 repeating; // the part of the sprite that repeats when it is stretched
in float paletteIndex;

out vec2 local;       // the position within the quad
flat out vec4 sprite; // its corner in the atlas, and how far it is stretched
flat out vec4 middle;
flat out vec3 colour;

void main() {
  vec2 corner = vec2(gl_VertexID & 1, gl_VertexID >> 1);
  local = corner * place.zw;
  sprite = vec4(inAtlas.xy, place.zw - inAtlas.zw);
  middle = repeating;
  colour = palette[int(paletteIndex)];
  gl_Position = projection * vec4(place.xy + local, 0.0, 1.0);
}
