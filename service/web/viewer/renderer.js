// Shades a model with WebGL. One hidden canvas serves every viewer, since a browser allows few contexts
// and a result is redrawn at each keystroke.

const VERTEX_SHADER = `#version 300 es
layout(location = 0) in vec3 position;
layout(location = 1) in vec3 normal;
uniform mat4 placement, projection;
uniform mat3 turn;
out vec3 facing;
void main() {
  facing = turn * mat3(placement) * normal;
  gl_Position = projection * placement * vec4(position, 1.0);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
in vec3 facing;
uniform vec3 colour;
out vec4 pixel;
void main() {
  float lit = max(dot(normalize(facing), normalize(vec3(-0.35, 0.65, 0.7))), 0.0);
  pixel = vec4(pow(colour * (0.3 + 0.7 * lit + 0.2 * pow(lit, 24.0)), vec3(1.0 / 2.2)), 1.0);
}`;

const EDGE_COLOUR = [0.03, 0.04, 0.06];

let renderer;

/** Whether this browser can shade a model at all. */
export function canShade() {
  if (renderer === undefined || renderer?.gl.isContextLost()) renderer = createRenderer();
  return renderer !== null;
}

/** Paint the model onto a 2D canvas, as the camera sees it. Call it only if `canShade()`. */
export function shade(target, model, { projection, turn }) {
  const { gl, uniform } = renderer;
  Object.assign(gl.canvas, { width: target.width, height: target.height });
  gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
  gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);
  gl.uniformMatrix4fv(uniform("projection"), false, projection);
  gl.uniformMatrix3fv(uniform("turn"), false, turn);
  if (renderer.model !== model) upload(model);

  for (const { mesh, matrix } of model.pieces) {
    gl.uniformMatrix4fv(uniform("placement"), false, matrix);
    for (const primitive of mesh) {
      const { positions, normals, triangles, edges, colour } = primitive;
      [positions, normals].forEach((array, location) => {
        gl.bindBuffer(gl.ARRAY_BUFFER, renderer.buffers.get(array));
        gl.vertexAttribPointer(location, 3, gl.FLOAT, false, 0, 0);
      });
      drawElements(gl.TRIANGLES, triangles, colour);
      drawElements(gl.LINES, edges, EDGE_COLOUR);
    }
  }
  target.getContext("2d").drawImage(gl.canvas, 0, 0);
}

function drawElements(mode, indices, colour) {
  const { gl, uniform, buffers } = renderer;
  gl.uniform3fv(uniform("colour"), colour);
  gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffers.get(indices));
  gl.drawElements(mode, indices.length, gl.UNSIGNED_INT, 0);
}

function upload(model) {
  const { gl, buffers } = renderer;
  buffers.forEach((buffer) => gl.deleteBuffer(buffer));
  buffers.clear();
  function store(target, array) {
    buffers.set(array, gl.createBuffer());
    gl.bindBuffer(target, buffers.get(array));
    gl.bufferData(target, array, gl.STATIC_DRAW);
  }
  for (const { positions, normals, triangles, edges } of new Set(model.pieces.flatMap(({ mesh }) => mesh))) {
    for (const array of [positions, normals]) store(gl.ARRAY_BUFFER, array);
    for (const array of [triangles, edges]) store(gl.ELEMENT_ARRAY_BUFFER, array);
  }
  renderer.model = model;
}

function createRenderer() {
  const gl = document.createElement("canvas").getContext("webgl2");
  if (!gl) return null;
  const program = gl.createProgram();
  for (const [type, source] of [
    [gl.VERTEX_SHADER, VERTEX_SHADER],
    [gl.FRAGMENT_SHADER, FRAGMENT_SHADER],
  ]) {
    const shader = gl.createShader(type);
    gl.shaderSource(shader, source);
    gl.compileShader(shader);
    gl.attachShader(program, shader);
  }
  gl.linkProgram(program);
  if (!gl.getProgramParameter(program, gl.LINK_STATUS)) return null;
  gl.useProgram(program);
  gl.enableVertexAttribArray(0);
  gl.enableVertexAttribArray(1);
  gl.enable(gl.DEPTH_TEST);
  // Faces stand slightly back, so that the edges on them are not hidden.
  gl.enable(gl.POLYGON_OFFSET_FILL);
  gl.polygonOffset(1, 1);
  return { gl, uniform: (name) => gl.getUniformLocation(program, name), buffers: new Map(), model: null };
}
