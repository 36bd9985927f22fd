export type { ServeLimits } from './limits.js';
export type { ListenOptions, ServedApp, ServeOptions, Server } from './options.js';
export { type Session, SessionProvider, type SessionProviderProps, useSession } from './session.js';
export type { SshLogin } from './ssh/login.js';
export { type SshOptions, type SshServer, serveSsh } from './ssh/serve-ssh.js';
export type { WebUser } from './web/access.js';
export { serveWeb, type WebOptions, type WebServer } from './web/serve-web.js';
export { createWebHandler, type WebHandler, type WebHandlerOptions } from './web/web-handler.js';
