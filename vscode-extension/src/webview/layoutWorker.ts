import { instance } from '@viz-js/viz';
import { messageOf } from '../messages';
import type { LayoutAnswer, Sketch } from './geometry';
import { layOut } from './graphviz';

const viz = instance();

self.onmessage = async ({ data }: MessageEvent<Sketch>) => {
  let answer: LayoutAnswer;
  try {
    answer = { layout: layOut(await viz, data) };
  } catch (error) {
    answer = { error: messageOf(error) };
  }
  self.postMessage(answer);
};
