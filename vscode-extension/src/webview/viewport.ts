import type { Point, Size } from './geometry';

const SCALE = { least: 0.05, most: 6, fitted: 1.5, step: 1.25 };
/** A pointer that moves less than this is clicking, not dragging. */
const DRAG_THRESHOLD = 4;
const PADDING = 8;
const KEPT_CLEAR = 40;

/** Zoom and pan. The picture is kept fitted to the window until the user takes over. */
export class Viewport {
  private scale = 1;
  private offset: Point = { x: 0, y: 0 };
  private content: Size = { width: 1, height: 1 };
  private fitted = true;

  constructor(
    private readonly canvas: SVGSVGElement,
    private readonly scene: SVGGElement,
  ) {
    new ResizeObserver(() => this.setContent(this.content)).observe(canvas);
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
    canvas.addEventListener('pointerdown', (event) => this.onPointerDown(event));
  }

  setContent(size: Size): void {
    this.content = size;
    if (this.fitted) this.fit();
  }

  fit(): void {
    const { width, height } = this.canvas.getBoundingClientRect();
    const fitting = Math.min(
      (width - 2 * PADDING) / this.content.width,
      (height - 2 * PADDING) / this.content.height,
    );
    this.scale = clamp(fitting, SCALE.least, SCALE.fitted);
    this.moveTo(
      (width - this.content.width * this.scale) / 2,
      (height - this.content.height * this.scale) / 2,
    );
    this.fitted = true;
  }

  /** Zooms in by a number of steps, or out where it is negative, keeping `anchor` in place. */
  zoom(steps: number, anchor?: Point): void {
    const { width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = anchor ?? { x: width / 2, y: height / 2 };
    const scale = clamp(this.scale * SCALE.step ** steps, SCALE.least, SCALE.most);
    const factor = scale / this.scale;
    this.scale = scale;
    this.moveTo(x - (x - this.offset.x) * factor, y - (y - this.offset.y) * factor);
  }

  pan(dx: number, dy: number): void {
    this.moveTo(this.offset.x + dx, this.offset.y + dy);
  }

  /** Pans just enough to bring a point of the picture into view. */
  reveal(point: Point | undefined): void {
    if (!point || this.fitted) return;
    const { width, height } = this.canvas.getBoundingClientRect();
    const x = this.offset.x + point.x * this.scale;
    const y = this.offset.y + point.y * this.scale;
    this.pan(
      clamp(x, KEPT_CLEAR, width - KEPT_CLEAR) - x,
      clamp(y, KEPT_CLEAR, height - KEPT_CLEAR) - y,
    );
  }

  private moveTo(x: number, y: number): void {
    this.offset = { x, y };
    this.fitted = false;
    this.scene.setAttribute('transform', `translate(${x} ${y}) scale(${this.scale})`);
  }

  private onWheel(event: WheelEvent): void {
    event.preventDefault();
    // A pinch on a touchpad arrives as Ctrl and the wheel.
    if (event.ctrlKey || event.metaKey) {
      const { left, top } = this.canvas.getBoundingClientRect();
      this.zoom(clamp(-event.deltaY / 25, -1, 1), {
        x: event.clientX - left,
        y: event.clientY - top,
      });
    } else {
      this.pan(-event.deltaX, -event.deltaY);
    }
  }

  private onPointerDown(down: PointerEvent): void {
    if (down.button !== 0) return;
    const from = this.offset;
    const drag = new AbortController();
    const { signal } = drag;
    let dragging = false;
    const onMove = (move: PointerEvent): void => {
      const [dx, dy] = [move.clientX - down.clientX, move.clientY - down.clientY];
      if (!dragging && Math.hypot(dx, dy) < DRAG_THRESHOLD) return;
      if (!dragging) this.canvas.setPointerCapture(down.pointerId);
      dragging = true;
      this.moveTo(from.x + dx, from.y + dy);
    };
    const onEnd = (): void => {
      // The click that ends a drag must not select or deselect.
      if (dragging)
        window.addEventListener('click', (click) => click.stopPropagation(), {
          capture: true,
          signal,
        });
      window.removeEventListener('pointermove', onMove);
      setTimeout(() => drag.abort());
    };
    window.addEventListener('pointermove', onMove, { signal });
    window.addEventListener('pointerup', onEnd, { signal });
    window.addEventListener('pointercancel', onEnd, { signal });
  }
}

function clamp(value: number, least: number, most: number): number {
  return Math.max(least, Math.min(most, value));
}
