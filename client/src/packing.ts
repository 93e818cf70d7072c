import { toBase64 } from './messages';

/** A text as a link has it: the unpadded base64url of its raw-deflated UTF-8. */
export async function packed(text: string): Promise<string> {
  // Older VS Code has no 'deflate-raw', so zlib's header and checksum are cut off here.
  const stream = new Blob([text]).stream().pipeThrough(new CompressionStream('deflate'));
  const deflated = new Uint8Array(await new Response(stream).arrayBuffer()).subarray(2, -4);
  return toBase64(deflated).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}
