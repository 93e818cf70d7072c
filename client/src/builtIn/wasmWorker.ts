import { load } from 'teavm:wasm-runtime';
import { serve } from './serve';

serve(async (bytes) => (await load(bytes as Uint8Array)).exports);
