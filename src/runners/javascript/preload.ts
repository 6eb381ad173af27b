// Loaded by NODE_OPTIONS into each Node process of a command that is being blamed.

import { isMainThread } from 'node:worker_threads';
import { installRuntime } from '../../blame/javascript';
import { installLoader } from './loader';

// Node's thread for hooks runs this too. A worker of the program's own needs the runtime for what those hooks rewrite.
if (isMainThread) installLoader({});
else installRuntime();
