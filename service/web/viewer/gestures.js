// Turns the mouse, fingers and keys into a viewer's moves.

const DEGREES_PER_PIXEL = 0.45;
const KEY_STEP = 22;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

export const ZOOM_STEP = 1.3;

/** `turn` gets degrees across and down, `shift` pixels, and `zoom` a factor. */
export function followGestures(stage, { turn, shift, zoom }) {
  const pointers = new Map();
  const drag = (x, y, isShift) => (isShift ? shift(x, y) : turn(x * DEGREES_PER_PIXEL, y * DEGREES_PER_PIXEL));

  stage.addEventListener("pointerdown", (event) => {
    if (event.button === 2) return;
    stage.setPointerCapture(event.pointerId);
    pointers.set(event.pointerId, event);
  });
  stage.addEventListener("lostpointercapture", (event) => pointers.delete(event.pointerId));
  stage.addEventListener("pointermove", (event) => {
    const last = pointers.get(event.pointerId);
    if (!last) return;
    pointers.set(event.pointerId, event);
    const [x, y] = [event.clientX - last.clientX, event.clientY - last.clientY];
    const other = [...pointers.values()].find((each) => each !== event);
    if (!other) return drag(x, y, event.shiftKey || event.buttons === 4);
    const gap = (finger) => Math.max(Math.hypot(finger.clientX - other.clientX, finger.clientY - other.clientY), 1);
    zoom(gap(event) / gap(last));
    shift(x / 2, y / 2);
  });

  function onWheel(event) {
    // Until the picture is chosen, the wheel scrolls the page past it.
    if (document.activeElement !== stage && !event.ctrlKey) return;
    event.preventDefault();
    zoom(ZOOM_STEP ** Math.max(-1, Math.min(1, -event.deltaY / (event.deltaMode ? 3 : 150))));
  }
  stage.addEventListener("wheel", onWheel, { passive: false });

  stage.addEventListener("keydown", (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) drag(...ARROWS[event.key].map((sign) => sign * KEY_STEP), event.shiftKey);
    else if (["+", "=", "-"].includes(event.key)) zoom(event.key === "-" ? 1 / ZOOM_STEP : ZOOM_STEP);
    else return;
    event.preventDefault();
  });
}
