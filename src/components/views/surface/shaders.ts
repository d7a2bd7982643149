/**
 * The shaders draw one lattice of small triangles for each patch. The lattice gives only the outline and the depth:
 * each pixel evaluates its own patch, and so has the true height and normal.
 */
import {GAP, RELIEF} from "../../models/surface/camera.js";
import {ROW} from "../../models/surface/texels.js";
import {HEIGHT_COLOURS} from "./palette.js";

export function shadersFor(degree: number): [vertex: string, fragment: string] {
  const common = `#version 300 es
precision highp float;
precision highp int;
const int DEGREE = ${degree};
uniform highp sampler2D patches;
// Its columns point right, up, and out of the picture.
uniform mat3 axes;

vec4 texel(int at) {
  return texelFetch(patches, ivec2(at % ${ROW}, at / ${ROW}), 0);
}

// The tangent plane at the point b, as its heights at the patch's three corners, by Horner's rule.
vec3 tangent(int at, vec3 b) {
  vec3 sum = vec3(0);
  for (int row = 0; row < DEGREE; row++) {
    vec3 inner = vec3(0);
    float power = 1.0;
    for (int k = 0; k <= row; k++) {
      inner = inner * b.y + texel(at++).xyz * power;
      power *= b.z;
    }
    sum = sum * b.x + inner;
  }
  return sum;
}
`;
  return [common + VERTEX, common + FRAGMENT];
}

const VERTEX = `
uniform vec2 scale, origin;
in vec3 node;
// At the edge of a patch, "centroid" keeps the coordinates inside it, where its polynomial is meant.
centroid out vec3 weights;
out vec3 spread;
out vec2 place;
flat out int first;
flat out vec3 seams;
flat out vec4 slopes;

void main() {
  int at = gl_InstanceID * (3 + DEGREE * (DEGREE + 1) / 2);
  vec4 a = texel(at), b = texel(at + 1), c = texel(at + 2);
  vec2 u = b.xy - a.xy, v = c.xy - a.xy;
  first = at + 3;
  weights = spread = node;
  seams = vec3(a.w, b.w, c.w);
  slopes = float(DEGREE) * vec4(v.y, -v.x, -u.y, u.x) / (u.x * v.y - u.y * v.x);
  place = node.x * a.xy + node.y * b.xy + node.z * c.xy;
  vec3 seen = vec3(place, dot(node, tangent(first, node))) * axes;
  gl_Position = vec4(origin + scale * seen.xy, -seen.z / 64.0, 1);
}`;

const STOPS = HEIGHT_COLOURS.length;

const FRAGMENT = `
uniform vec3 colours[${STOPS}];
uniform bool striped;
// How many pixels of the canvas span one pixel of the picture.
uniform float density;
centroid in vec3 weights;
in vec3 spread;
in vec2 place;
flat in int first;
flat in vec3 seams;
flat in vec4 slopes;
out vec4 pixel;

// The lamps turn with the viewer, so the surface is well lit from every side.
const vec3 KEY = normalize(vec3(-0.5, 0.66, 0.56));
const vec3 FILL = normalize(vec3(0.85, 0.15, 0.5));
const vec3 BACK = normalize(vec3(0.45, 0.8, -0.4));

vec3 colourAt(float height) {
  float x = clamp((height - ${GAP}) / ${RELIEF}, 0.0, 0.9999) * ${STOPS - 1}.0;
  int i = int(x);
  float t = fract(x), s = 1.0 - t;
  vec3 b = colours[i], c = colours[i + 1];
  vec3 a = i > 0 ? colours[max(i - 1, 0)] : 2.0 * b - c;
  vec3 d = i < ${STOPS - 2} ? colours[min(i + 2, ${STOPS - 1})] : 2.0 * c - b;
  vec3 mixed = s * s * s * a + (4.0 - 3.0 * t * t * (1.0 + s)) * b + (4.0 - 3.0 * s * s * (1.0 + t)) * c + t * t * t * d;
  return pow(mixed / 6.0, vec3(2.2));
}

float glint(vec3 ray, vec3 lamp, float sharpness) {
  return exp(sharpness * (dot(ray, lamp) - 1.0));
}

// A glaze over a coloured body. Every term is a smooth function of the normal, so the light adds no edge of its own.
vec3 glazed(vec3 body, vec3 normal, vec3 ray) {
  float key = pow(0.5 + 0.5 * dot(normal, KEY), 3.2), fill = 0.5 + 0.5 * dot(normal, FILL);
  vec3 light = vec3(0.09, 0.09, 0.17) + vec3(1.02, 1.0, 0.93) * key + vec3(0.2, 0.17, 0.2) * fill * fill * (1.0 - key);
  // Light that reaches the shade has bounced off the body, so the shade is richer in colour and not grey.
  vec3 hue = body / max(body.r, max(body.g, body.b));
  body *= pow(hue, vec3(0.9 * (1.0 - key)));
  float grazing = pow(1.0 - abs(normal.z), 4.0);
  vec3 shine = vec3(1.0, 0.97, 0.9) * (0.5 * glint(ray, KEY, 70.0) + 0.1 * glint(ray, KEY, 9.0))
    + vec3(0.55, 0.8, 1.0) * (0.13 * glint(ray, BACK, 16.0) + 0.14 * grazing);
  return 1.0 - (1.0 - min(body * light, 1.0)) * (1.0 - shine);
}

// How much of a pixel reflects a dark band of a striped room. The bands depend on the normal, and so have one order of
// smoothness less than the surface.
float stripe(vec3 ray) {
  float phase = 5.0 * asin(0.98 * dot(ray, normalize(vec3(0.9, 0.42, 0.1))));
  float blur = max(fwidth(phase), 1e-5);
  float band = smoothstep(-blur, blur, abs(fract(phase) - 0.5) * 2.0 - 0.54);
  return mix(band, 0.46, smoothstep(0.3, 0.7, blur));
}

void main() {
  vec3 plane = tangent(first, weights);
  float height = dot(weights, plane);
  vec2 gradient = (plane.y - plane.x) * slopes.xy + (plane.z - plane.x) * slopes.zw;
  vec3 normal = normalize(vec3(-gradient, 1)) * axes;
  // Reflections are seen from a point, and not from infinity, so that they vary across a flat piece too.
  vec3 ray = reflect(normalize(vec3(place, height - 0.5) * axes - vec3(0, 0, 4.5)), normal);
  float under = smoothstep(0.0, 0.06, -normal.z);
  vec3 body = colourAt(height);
  vec3 colour = glazed(body, normal, ray);
  if (striped) colour = mix(mix(colour, vec3(0.92, 0.96, 1), 0.62), colour * vec3(0.07, 0.1, 0.2) + vec3(0.003, 0.008, 0.04), stripe(ray));
  colour = mix(colour, body * body * (0.14 + 0.3 * normal.z * normal.z) + vec3(0.012, 0.016, 0.06), under);

  vec3 across = sqrt(dFdx(spread) * dFdx(spread) + dFdy(spread) * dFdy(spread));
  vec3 away = abs(spread) / max(across, 1e-9) + 1e3 * (1.0 - seams);
  float line = clamp(0.35 * density + 0.5 - min(away.x, min(away.y, away.z)), 0.0, 1.0);
  colour = striped ? mix(colour, vec3(0.85, 0.13, 0.03), 0.9 * line) : mix(colour, colour * vec3(0.26, 0.3, 0.42), 0.72 * line);
  pixel = vec4(pow(colour, vec3(1.0 / 2.2)), 1);
}`;
