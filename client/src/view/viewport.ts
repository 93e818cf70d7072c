import type { Point } from '../protocol';
import { type Box, clamp } from './geometry';

const SCALE = { least: 0.05, most: 6, fitted: 1.25, filled: 4, step: 1.25 };
const KEPT_CLEAR = 40;
/** Where the origin of an empty canvas is. */
const ORIGIN = 72;

/** Zoom and pan. The picture is kept fitted to the window until the user takes over. */
export class Viewport {
  private scale = 1;
  private offset: Point = { x: 0, y: 0 };
  private content: Box | undefined;
  private fitted = true;
  /** Whether a small picture is enlarged until it fills the window. */
  fills = false;

  constructor(
    private readonly canvas: SVGSVGElement,
    private readonly scene: SVGGElement,
  ) {
    new ResizeObserver(() => this.setContent(this.content)).observe(canvas);
    canvas.addEventListener('wheel', (event) => this.onWheel(event), { passive: false });
  }

  setContent(box: Box | undefined): void {
    this.content = box;
    if (this.fitted) this.fit();
  }

  fit(): void {
    const { width, height } = this.canvas.getBoundingClientRect();
    const box = this.content;
    const largest = this.fills ? SCALE.filled : SCALE.fitted;
    this.scale = box
      ? clamp(Math.min(width / box.width, height / box.height), SCALE.least, largest)
      : 1;
    this.moveTo(
      box ? width / 2 - (box.x + box.width / 2) * this.scale : ORIGIN,
      box ? height / 2 - (box.y + box.height / 2) * this.scale : ORIGIN,
    );
    this.fitted = true;
  }

  /** Keeps the picture where it is, whatever is drawn next. */
  hold(): void {
    this.fitted = false;
  }

  /** Zooms in by a number of steps, or out where it is negative, keeping a point of the screen in place. */
  zoom(steps: number, anchor?: Point): void {
    const { left, top, width, height } = this.canvas.getBoundingClientRect();
    const [x, y] = anchor ? [anchor.x - left, anchor.y - top] : [width / 2, height / 2];
    const scale = clamp(this.scale * SCALE.step ** steps, SCALE.least, SCALE.most);
    const factor = scale / this.scale;
    this.scale = scale;
    this.moveTo(x - (x - this.offset.x) * factor, y - (y - this.offset.y) * factor);
  }

  zoomBy(factor: number, anchor: Point): void {
    this.zoom(Math.log(factor) / Math.log(SCALE.step), anchor);
  }

  pan(dx: number, dy: number): void {
    this.moveTo(this.offset.x + dx, this.offset.y + dy);
  }

  /** From the screen to the picture. */
  toPicture({ clientX, clientY }: MouseEvent): Point {
    const { left, top } = this.canvas.getBoundingClientRect();
    return {
      x: (clientX - left - this.offset.x) / this.scale,
      y: (clientY - top - this.offset.y) / this.scale,
    };
  }

  /** From the picture to the canvas. */
  toCanvas({ x, y }: Point): Point {
    return { x: this.offset.x + x * this.scale, y: this.offset.y + y * this.scale };
  }

  /** Pans just enough to bring a point of the picture into view, if it is not. */
  reveal(point: Point | undefined): void {
    if (!point || this.fitted) return;
    const { width, height } = this.canvas.getBoundingClientRect();
    const { x, y } = this.toCanvas(point);
    if (x > 0 && x < width && y > 0 && y < height) return;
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
    if (event.ctrlKey || event.metaKey) this.zoom(clamp(-event.deltaY / 25, -1, 1), event);
    else this.pan(-event.deltaX, -event.deltaY);
  }
}
