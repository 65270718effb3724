import http from 'node:http';
import https from 'node:https';

/**
 * An HTTP server on loopback. `routes` maps a path to a body or to a `(request, response)` handler, and may be changed while it runs.
 * `requests` holds the address and headers of each request so far. With a `certificate`, it serves HTTPS.
 */
export async function serve(routes = {}, certificate) {
  const requests = [];
  const server = (certificate ? https : http).createServer({ ...certificate }, (request, response) => {
    requests.push({ url: request.url, headers: request.headers });
    const route = routes[new URL(request.url, 'http://localhost').pathname];
    if (typeof route === 'function') route(request, response);
    else response.writeHead(route === undefined ? 404 : 200).end(route);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `${certificate ? 'https' : 'http'}://127.0.0.1:${server.address().port}`;
  const close = () => new Promise((resolve) => server.close(resolve).closeAllConnections());
  return { server, routes, requests, origin, url: (path) => origin + path, close };
}

/** A route with a status and headers. */
export const answer = (status, headers = {}, body = '') => (_request, response) => response.writeHead(status, headers).end(body);
