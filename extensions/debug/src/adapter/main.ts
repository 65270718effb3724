import { serveOnStdio } from './stdio';

void serveOnStdio();
