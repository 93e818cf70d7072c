// Sorts what a mouse, a pen or fingers do into clicks, double clicks, drags and pinches.
import type { Point } from '../protocol';

/** A pointer that moves less than this is clicking, not dragging. */
const SLACK = { mouse: 4, touch: 10 };
const DOUBLE_CLICK_MS = 450;

export interface Drag {
  move(event: PointerEvent): void;
  /** With no event where it is called off. */
  end(event?: PointerEvent): void;
}

export interface PointerActions {
  click(event: MouseEvent): void;
  doubleClick(event: MouseEvent): void;
  drag(down: PointerEvent): Drag;
  pinch(factor: number, centre: Point): void;
}

export function watchPointer(element: SVGSVGElement, actions: PointerActions): void {
  const pressed = new Map<number, PointerEvent>();
  let drag: Drag | undefined;
  let hasDragged = false;
  let lastClick: MouseEvent | undefined;
  const apart = (one: Point, other: Point): number => Math.hypot(one.x - other.x, one.y - other.y);
  const finish = (event?: PointerEvent): void => {
    const finished = drag;
    drag = undefined;
    finished?.end(event);
  };

  element.addEventListener('pointerdown', (down) => {
    if (down.button !== 0) return;
    if (down.isPrimary) pressed.clear();
    pressed.set(down.pointerId, down);
    hasDragged = pressed.size > 1;
    finish();
  });
  window.addEventListener('pointermove', (move) => {
    const down = pressed.get(move.pointerId);
    const other = [...pressed.values()].find((each) => each !== down);
    if (down && other) {
      actions.pinch(apart(move, other) / (apart(down, other) || 1), other);
      pressed.set(move.pointerId, move);
    } else if (down) {
      if (
        !hasDragged &&
        apart(move, down) > SLACK[move.pointerType === 'touch' ? 'touch' : 'mouse']
      ) {
        hasDragged = true;
        element.setPointerCapture(move.pointerId);
        drag = actions.drag(down);
      }
      drag?.move(move);
    }
  });
  window.addEventListener('pointerup', (up) => pressed.delete(up.pointerId) && finish(up));
  window.addEventListener('pointercancel', (lost) => pressed.delete(lost.pointerId) && finish());
  window.addEventListener('keydown', ({ key }) => key === 'Escape' && finish());
  // Browsers do not agree on whether two taps are a double click.
  element.addEventListener('click', (click) => {
    if (hasDragged) return;
    const isSecond =
      lastClick &&
      click.timeStamp - lastClick.timeStamp < DOUBLE_CLICK_MS &&
      apart(click, lastClick) < 2 * SLACK.touch;
    lastClick = isSecond ? undefined : click;
    if (isSecond) actions.doubleClick(click);
    else actions.click(click);
  });
}
