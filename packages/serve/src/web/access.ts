import { createHash, randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage } from 'node:http';
import { inspect } from 'node:util';
import { addressOf, hostInUrl, plainAddress } from '../listen.js';
import type { Session } from '../session.js';

/** Who a browser's user is, as `useSession` will give it. */
export interface WebUser {
  /** @default 'guest' */
  readonly user?: string;
  /** For a server behind a proxy, which knows the client's. @default the socket's */
  readonly address?: string;
}

/** Who may open the page. */
export interface AccessOptions {
  /** The secret in the page's address, of at least 16 characters. `false` leaves it all to `authenticate`. @default a random one */
  readonly token?: string | false;
  /** Lets in a request that has the token, by returning `true` or the user. It is asked for the page and for its socket. */
  readonly authenticate?: (
    request: IncomingMessage,
  ) => WebUser | boolean | undefined | Promise<WebUser | boolean | undefined>;
  /** Where browsers find the page, besides `localhost` and the server's IP address: `['https://app.example.com']`. */
  readonly origins?: readonly string[];
}

export interface Refusal {
  readonly status: number;
  readonly message: string;
}

const MIN_TOKEN_LENGTH = 16;
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

const digest = (text: string): Buffer => createHash('sha256').update(text).digest();
const parseUrl = (text: string): URL | undefined => (URL.canParse(text) ? new URL(text) : undefined);

function parseOrigin(text: string): URL {
  const url = parseUrl(text);
  if (!url || !/^https?:$/.test(url.protocol))
    throw new TypeError(`An origin looks like https://app.example.com, and "${text}" does not.`);
  return url;
}

export class Access {
  readonly token: string | undefined;
  readonly #origins: URL[];
  readonly #authenticate: AccessOptions['authenticate'];

  constructor(
    { token = randomBytes(24).toString('base64url'), authenticate, origins = [] }: AccessOptions,
    readonly log: (message: string) => void,
  ) {
    if (token === false && typeof authenticate !== 'function')
      throw new Error('Without a token, authenticate has to say who may connect.');
    if (token !== false && !(typeof token === 'string' && token.length >= MIN_TOKEN_LENGTH))
      throw new Error(`The token must have at least ${MIN_TOKEN_LENGTH} characters.`);
    this.token = token || undefined;
    this.#origins = origins.map(parseOrigin);
    this.#authenticate = authenticate;
  }

  /** Another site can point a name of its own at this server, so only names that are known to be ours are answered. */
  checkHost({ headers: { host = '' }, socket }: IncomingMessage): Refusal | undefined {
    const name = /^[\w.:[\]-]+$/.test(host) ? parseUrl(`http://${host}`)?.hostname : undefined;
    const known = [hostInUrl(plainAddress(socket.localAddress)), ...this.#origins.map(({ hostname }) => hostname)];
    if (name !== undefined && (LOOPBACK.test(name) || known.includes(name))) return undefined;
    return { status: 403, message: 'This server does not know this host name. Its owner can add it as an origin.' };
  }

  /** A browser lets any page open a WebSocket, and only says which page it was. */
  checkOrigin({ headers: { host, origin } }: IncomingMessage): Refusal | undefined {
    const allowed = [`http://${host}`, `https://${host}`, ...this.#origins.map((url) => url.origin)];
    return allowed.includes(origin ?? '') ? undefined : { status: 403, message: 'This origin may not connect.' };
  }

  async identify(request: IncomingMessage, query: URLSearchParams): Promise<Session | Refusal> {
    // Digests have the same length, so not even that of the token shows in the time.
    if (this.token !== undefined && !timingSafeEqual(digest(query.get('token') ?? ''), digest(this.token)))
      return { status: 403, message: 'The token is missing or wrong. Open the whole address that the server printed.' };
    try {
      const result = this.#authenticate ? await this.#authenticate(request) : true;
      if (result !== true && (typeof result !== 'object' || result === null))
        return { status: 403, message: 'You may not use this app.' };
      const { user = 'guest', address = addressOf(request.socket) } = result === true ? {} : result;
      return { transport: 'web', user, address };
    } catch (error) {
      this.log(`web ${addressOf(request.socket)}: The request is refused because of an error: ${inspect(error)}`);
      return { status: 500, message: 'The server could not check who you are.' };
    }
  }
}
