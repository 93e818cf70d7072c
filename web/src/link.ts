// A link that holds a file: #v1=, the unpadded base64url of its raw-deflated UTF-8, and &name=.
import { fromBase64 } from '../../client/src/messages';
import { packed } from '../../client/src/packing';

/** A link comes from anyone, and a short one can inflate a thousandfold. */
const LARGEST_MEGABYTES = 2;

/** Matches `#v1=K0ss&name=my%20file.dfa`, and stops short of a full stop or a bracket after it. */
const LINK = /^#v(\d+)=([\w+/=-]*)(?:&name=([^&]*\.[dn]fa))?/i;
const LONGEST_NAME = 100;

export interface Link {
  name: string;
  data: string;
}

export async function linkTo(name: string, text: string): Promise<string> {
  const bytes = new TextEncoder().encode(text);
  if (bytes.length > LARGEST_MEGABYTES << 20)
    throw new Error(`A link can contain at most ${LARGEST_MEGABYTES} MB. Export the file instead.`);
  const data = await packed(text);
  // Chat and Markdown would end the link at these.
  const escaped = encodeURIComponent(name).replace(
    /[!'()*~]/g,
    (sign) => `%${sign.charCodeAt(0).toString(16)}`,
  );
  return `${location.href.replace(/#.*/, '')}#v1=${data}&name=${escaped}`;
}

/** Undefined where it is no link of Nerode's. */
export function linkIn(hash: string): Link | undefined {
  const [, version, data = '', escaped = ''] = LINK.exec(hash) ?? [];
  if (version === undefined) return undefined;
  if (version !== '1') throw new Error('This link is from a newer Nerode.');
  const name = (new URLSearchParams(`name=${escaped}`).get('name') ?? '').replace(
    /[\p{C}/\\]/gu,
    '_',
  );
  return { data, name: name.slice(-LONGEST_NAME) || 'shared.dfa' };
}

export async function inflate(data: string): Promise<string> {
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
    throw new Error(`This link contains more than ${LARGEST_MEGABYTES} MB, and is not opened.`);
  return text;
}
