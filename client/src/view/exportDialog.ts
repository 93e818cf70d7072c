// Shows what the server would export, to be copied or saved.
import type { ExportOptions, Outcome, ViewMessage } from '../diagram/messages';
import { EXPORTS } from '../formats';
import { fromBase64, toBase64 } from '../messages';
import type { Exported, Format } from '../protocol';
import { copyButton, copyText } from './clipboard';
import { html } from './dom';

/** Sharp on a slide, and within what a canvas can hold. */
const PNG = { scale: 3, longestSide: 8000 };
const LONGEST_PREVIEW = 20_000;
/** The formats that are there to be looked at. */
const PICTURES: Format[] = ['svg', 'tikz', 'dot', 'mermaid'];

class Choice {
  readonly box = html('input', { type: 'checkbox' });
  readonly label: HTMLLabelElement;

  constructor(text: string) {
    this.label = html('label', {}, this.box, text);
  }

  /** False while it is not on offer. */
  get isMade(): boolean {
    return this.box.checked && this.label.hidden === false;
  }
}

export class ExportDialog {
  private readonly format = html(
    'select',
    { 'aria-label': 'Format' },
    ...EXPORTS.map(({ format, label }) => html('option', { value: format }, label)),
  );
  private readonly hideTrap = new Choice('Hide trap');
  private readonly marks = new Choice('Mark equivalent and unreachable states');
  private readonly forSlide = new Choice('Lay out for a wide slide');
  private readonly preview = html('div', {
    class: 'preview',
    role: 'group',
    'aria-label': 'Preview',
    tabindex: 0,
  });
  private readonly warnings = html('p', { role: 'status' });
  private readonly actions = html('span', { class: 'buttons' });
  private readonly dialog: HTMLDialogElement;
  private hasTrap = false;

  constructor(private readonly post: (message: ViewMessage) => void) {
    const close = html('button', {}, 'Close');
    const choices = [this.hideTrap, this.marks, this.forSlide].map(({ label }) => label);
    this.dialog = html(
      'dialog',
      { id: 'export-dialog', 'aria-label': 'Export' },
      html('div', { class: 'row' }, this.format, ...choices),
      this.preview,
      this.warnings,
      html('div', { class: 'row' }, this.actions, close),
    );
    close.onclick = () => this.dialog.close();
    this.dialog.onchange = () => this.request();
    document.body.append(this.dialog);
  }

  open(format: Format, isTrapHidden: boolean): void {
    this.format.value = format;
    this.hideTrap.box.checked = isTrapHidden;
    this.request();
    if (!this.dialog.open) this.dialog.showModal();
  }

  offerToHideTrap(hasTrap: boolean): void {
    this.hasTrap = hasTrap;
    this.hideTrap.label.hidden = !hasTrap || !PICTURES.includes(this.format.value as Format);
  }

  show(options: ExportOptions, outcome: Outcome<Exported>): void {
    if (JSON.stringify(options) !== JSON.stringify(this.options())) return;
    if ('error' in outcome) {
      this.preview.replaceChildren();
      this.warnings.textContent = outcome.error;
      return;
    }
    const { text, warnings } = outcome.value;
    this.warnings.textContent = warnings.map((each) => `${each}.`).join(' ');
    if (options.format === 'svg') this.showPicture(text);
    else this.showText(text, options.format);
  }

  private options(): ExportOptions {
    return {
      format: this.format.value as Format,
      hideTrap: this.hideTrap.isMade,
      marks: this.marks.isMade,
      forSlide: this.forSlide.isMade,
    };
  }

  private request(): void {
    this.marks.label.hidden = this.forSlide.label.hidden = this.format.value !== 'svg';
    this.offerToHideTrap(this.hasTrap);
    this.preview.replaceChildren();
    this.actions.replaceChildren();
    this.warnings.textContent = 'Exporting…';
    this.post({ type: 'export', options: this.options() });
  }

  private showPicture(svg: string): void {
    const base64 = encoded(svg);
    const image = html('img', {
      alt: 'The picture as it is exported',
      src: `data:image/svg+xml;base64,${base64}`,
    });
    const copyPng = (): Promise<void> => {
      const blob = pngOf(image).then((png) => new Blob([fromBase64(png)], { type: 'image/png' }));
      return navigator.clipboard.write([new ClipboardItem({ 'image/png': blob })]);
    };
    const copy = copyButton('Copy', copyPng);
    copy.classList.add('primary');
    this.preview.replaceChildren(image);
    this.actions.replaceChildren(
      copy,
      copyButton('Copy SVG', () => copyText(svg)),
      this.saveButton('Save SVG', 'svg', () => base64),
      this.saveButton('Save PNG', 'png', () => pngOf(image)),
    );
  }

  private showText(text: string, format: Format): void {
    const { extension = 'txt' } = EXPORTS.find((each) => each.format === format) ?? {};
    const shown = text.length > LONGEST_PREVIEW ? `${text.slice(0, LONGEST_PREVIEW)}\n…` : text;
    const copy = copyButton('Copy', () => copyText(text));
    copy.classList.add('primary');
    this.preview.replaceChildren(html('pre', {}, shown));
    this.actions.replaceChildren(
      copy,
      this.saveButton('Save', extension, () => encoded(text)),
    );
  }

  private saveButton(
    label: string,
    extension: string,
    content: () => Promise<string> | string,
  ): HTMLButtonElement {
    const button = html('button', {}, label);
    button.onclick = async () => {
      this.post({ type: 'save', extension, base64: await content() });
      this.dialog.close();
    };
    return button;
  }
}

function encoded(text: string): string {
  return toBase64(new TextEncoder().encode(text));
}

/** In Base64. */
async function pngOf(image: HTMLImageElement): Promise<string> {
  await image.decode();
  const { naturalWidth, naturalHeight } = image;
  const scale = Math.min(PNG.scale, PNG.longestSide / Math.max(naturalWidth, naturalHeight));
  const [width, height] = [Math.ceil(naturalWidth * scale), Math.ceil(naturalHeight * scale)];
  const canvas = html('canvas', { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  const url = canvas.toDataURL('image/png');
  return url.slice(url.indexOf(',') + 1);
}
