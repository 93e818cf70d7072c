// A message under the top bar, which stays for as long as it is true.
import { byId, html } from '../../client/src/view/dom';
import { guarded } from './dialogs';

export interface BannerButton {
  label: string;
  take(): unknown;
}

export class Banner {
  private readonly element: HTMLDivElement;
  private shown = '';

  constructor(id: string) {
    this.element = byId(id, HTMLDivElement);
  }

  show(message: string, ...offers: BannerButton[]): void {
    // A screen reader would read the same message out again at each keystroke.
    const content = JSON.stringify([message, offers]);
    if (content === this.shown) return;
    this.shown = content;
    const canClose = this.element.role !== 'alert';
    const all = canClose ? [...offers, { label: 'Close', take: () => this.hide() }] : offers;
    const buttons = all.map((offer) =>
      Object.assign(html('button', {}, offer.label), { onclick: guarded(() => offer.take()) }),
    );
    this.element.replaceChildren(html('span', {}, message), ...buttons);
    this.element.hidden = false;
  }

  hide(): void {
    this.shown = '';
    this.element.replaceChildren();
    this.element.hidden = true;
  }
}
