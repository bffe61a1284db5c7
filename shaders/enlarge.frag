#version 300 es
// Scales are whole, so each pixel's centre lies well inside one texel.

precision highp float;

uniform sampler2D layer;

in vec2 at;

out vec4 fragment;

void main() {
  fragment = texture(layer, at);
}
