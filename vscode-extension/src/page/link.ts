// A link that holds a text: #v1= and the unpadded base64url of its raw-deflated UTF-8.
import { fromBase64, toBase64 } from '../messages';

/** A link comes from anyone, and a short one can inflate a thousandfold. */
const LARGEST_MEGABYTES = 2;

export async function linkTo(text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LARGEST_MEGABYTES << 20)
    throw new Error(`A link holds at most ${LARGEST_MEGABYTES} MB. Export the file instead.`);
  const deflated = new Blob([bytes]).stream().pipeThrough(new CompressionStream('deflate-raw'));
  const base64 = toBase64(new Uint8Array(await new Response(deflated).arrayBuffer()));
  return `${location.href.replace(/#.*/, '')}#v1=${base64.replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '')}`;
}

/** Undefined where it is no link of Nerode's. */
export async function textOf(hash: string): Promise<string | undefined> {
  const [, version, data = ''] = /^#v(\d+)=(.*)$/.exec(hash) ?? [];
  if (version === undefined) return undefined;
  if (version !== '1') throw new Error('This link is from a newer Nerode.');
  let text = '';
  let size = 0;
  try {
    const bytes = fromBase64(data.replaceAll('-', '+').replaceAll('_', '/'));
    // In small pieces, as each is inflated whole.
    let at = 0;
    const pieces = new ReadableStream<BufferSource>({
      pull: (queue) =>
        at < bytes.length ? queue.enqueue(bytes.slice(at, (at += 512))) : queue.close(),
    });
    const reader = pieces.pipeThrough(new DecompressionStream('deflate-raw')).getReader();
    const decoder = new TextDecoder('utf-8', { fatal: true });
    for (let done = false; !done && size <= LARGEST_MEGABYTES << 20;) {
      const piece = await reader.read();
      done = piece.done;
      size += piece.value?.length ?? 0;
      text += decoder.decode(piece.value, { stream: !done });
    }
    await reader.cancel();
  } catch {
    throw new Error('This link is damaged. It may have been cut short.');
  }
  if (size > LARGEST_MEGABYTES << 20)
    throw new Error(`This link holds more than ${LARGEST_MEGABYTES} MB, and is not opened.`);
  return text;
}
