import { once } from 'node:events';
import net from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { messageOf, UserError } from '@shared/text/problems';

const HANDSHAKE = Buffer.from('JDWP-Handshake');
export const LOOPBACK = '127.0.0.1';

/** Leaves the socket paused, with whatever followed the handshake still to be read. */
function shakeHands(socket: net.Socket, signal: AbortSignal): Promise<net.Socket> {
  return new Promise((resolve, reject) => {
    const fail = (error: Error): void => {
      signal.removeEventListener('abort', onAbort);
      socket.destroy();
      reject(error);
    };
    const onAbort = (): void => fail(new Error(socket.connecting ? 'there was no answer' : 'it does not answer as a JVM\'s debug port does'));
    const onClose = (): void => fail(new Error('it closed the connection, so another debugger may be attached'));
    const onReadable = (): void => {
      const answer = socket.read(HANDSHAKE.length) as Buffer | null;
      if (!answer) return;
      if (!answer.equals(HANDSHAKE)) return fail(new Error('it is not a JVM\'s debug port'));
      signal.removeEventListener('abort', onAbort);
      resolve(socket.off('readable', onReadable).off('close', onClose));
    };
    signal.addEventListener('abort', onAbort);
    socket.on('readable', onReadable).on('error', fail).on('close', onClose).write(HANDSHAKE);
    if (signal.aborted) onAbort();
  });
}

/** Tries again while the connection is refused, for `retryTime`: the JVM may be starting. */
export async function connectToJvm(host: string, port: number, retryTime: number, signal: AbortSignal): Promise<net.Socket> {
  const lastTry = Date.now() + retryTime;
  for (;;) {
    try {
      return await shakeHands(net.connect({ host, port, autoSelectFamily: true }), signal);
    } catch (error) {
      const refused = (error as NodeJS.ErrnoException).code === 'ECONNREFUSED';
      if (refused && Date.now() + 200 < lastTry && !signal.aborted) {
        await sleep(100);
        continue;
      }
      throw new UserError(`Could not attach to ${host}:${port}: ${refused ? 'the connection was refused' : messageOf(error)}. `
        + `Start the JVM with -agentlib:jdwp=transport=dt_socket,server=y,suspend=n,address=${port}`);
    }
  }
}

/** Listens on loopback until `signal` aborts or `close` is called. Port 0 takes any free one. */
export async function listenOnLoopback(port: number, signal: AbortSignal): Promise<{ server: net.Server; port: number }> {
  const server = net.createServer().listen({ host: LOOPBACK, port, signal });
  try {
    await once(server, 'listening', { signal });
  } catch (error) {
    const taken = (error as NodeJS.ErrnoException).code === 'EADDRINUSE';
    throw new UserError(`Could not listen on port ${port}: ${taken ? 'another program uses it. Choose another port.' : messageOf(error)}`);
  }
  return { server, port: (server.address() as net.AddressInfo).port };
}

/** The first caller that shakes hands as a JVM, or nothing once `signal` aborts. Closes the server. */
export function acceptJvm(server: net.Server, signal: AbortSignal): Promise<net.Socket | undefined> {
  return new Promise<net.Socket | undefined>((resolve) => {
    if (signal.aborted) resolve(undefined);
    signal.addEventListener('abort', () => resolve(undefined));
    server.on('connection', (socket) => void shakeHands(socket, signal).then(resolve, () => undefined));
  }).finally(() => server.close());
}
