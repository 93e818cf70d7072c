import * as server from 'teavm:script';
import { serve } from './serve';

serve(() => Promise.resolve(server));
