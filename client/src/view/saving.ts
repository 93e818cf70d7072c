import { toBase64 } from '../messages';
import { html } from './dom';
import type { Picture } from './picture';

/** Sharp on a slide, and within what a canvas can hold. */
const PNG = { scale: 3, longestSide: 8000 };

export function svgOf(picture: Picture): string {
  return toBase64(new TextEncoder().encode(picture.toSvgFile()));
}

export async function pngOf(picture: Picture): Promise<string> {
  const image = html('img', { src: `data:image/svg+xml;base64,${svgOf(picture)}` });
  await image.decode();
  const scale = Math.min(PNG.scale, PNG.longestSide / Math.max(image.width, image.height));
  const [width, height] = [Math.ceil(image.width * scale), Math.ceil(image.height * scale)];
  const canvas = html('canvas', { width, height });
  canvas.getContext('2d')?.drawImage(image, 0, 0, width, height);
  return canvas.toDataURL('image/png').replace(/^.*?,/, '');
}
