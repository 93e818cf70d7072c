// The bar between two panes, which a pointer or the arrow keys move.
import { onKey } from '../../client/src/view/keys';
import * as shelf from './shelf';

/** In hundredths of the two panes together. */
const SHARE = { least: 10, most: 90, step: 5 };

/** Keeps the share of the first pane in the CSS variable that is named like the bar. */
export function watchSplitter(bar: HTMLElement): void {
  const panes = bar.parentElement;
  if (!panes) return;
  const isUpright = bar.ariaOrientation === 'vertical';
  const usual = Number(bar.ariaValueNow);
  const set = (wanted: number): void => {
    const share = Math.round(Math.min(SHARE.most, Math.max(SHARE.least, wanted)) * 10) / 10;
    bar.ariaValueNow = String(share);
    panes.style.setProperty(`--${bar.id}`, `${share}%`);
  };
  const keep = (share: number): void => {
    set(share);
    shelf.setPaneShare(bar.id, Number(bar.ariaValueNow));
  };
  const stepBy = (count: number) => () => keep(Number(bar.ariaValueNow) + count * SHARE.step);
  bar.onpointerdown = (down) => {
    down.preventDefault();
    bar.setPointerCapture(down.pointerId);
  };
  bar.onpointermove = ({ pointerId, x, y }) => {
    if (!bar.hasPointerCapture(pointerId)) return;
    const { left, top, width, height } = panes.getBoundingClientRect();
    keep(100 * (isUpright ? (x - left) / width : (y - top) / height));
  };
  bar.ondblclick = () => keep(usual);
  bar.onkeydown = onKey({
    [isUpright ? 'ArrowLeft' : 'ArrowUp']: stepBy(-1),
    [isUpright ? 'ArrowRight' : 'ArrowDown']: stepBy(1),
    Home: () => keep(SHARE.least),
    End: () => keep(SHARE.most),
    Enter: () => keep(usual),
  });
  set(shelf.paneShare(bar.id) ?? usual);
}
