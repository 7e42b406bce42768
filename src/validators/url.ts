import { isHost } from './internet-names.js';

export const PROTOCOL = /^[a-z][a-z\d+.-]*$/i;

// The URL constructor would drop, escape or reinterpret each of these.
const STRAY = /[\s\p{Cc}\p{Cf}\p{Cs}\\"<>`]|%(?![\dA-Fa-f]{2})/u;

const AUTHORITY = /^(?:[^@[\]]*@)?(\[[^\]]*\]|[^@:]*)(?::(\d{1,5}))?$/;
const MAX_PORT = 65_535;
const NEED_A_HOST = ['http', 'https', 'ws', 'wss', 'ftp'];

function isAuthority(authority: string): boolean {
  const [, host, port = 0] = AUTHORITY.exec(authority) ?? [];
  return host !== undefined && Number(port) <= MAX_PORT && isHost(host);
}

/** Whether text is a URL just as it stands, with nothing for a parser to repair. */
export function isUrlText(text: string, protocols: readonly string[]): boolean {
  const colon = text.indexOf(':');
  const written = text.slice(0, colon);
  if (colon < 0 || !PROTOCOL.test(written) || STRAY.test(text)) return false;
  const protocol = written.toLowerCase();
  if (!protocols.some((allowed) => allowed.toLowerCase() === protocol)) return false;

  const rest = text.slice(colon + 1);
  const needsHost = NEED_A_HOST.includes(protocol);
  if (!rest.startsWith('//')) return !needsHost && protocol !== 'file' && rest !== '';
  const authority = rest.slice(2).split(/[/?#]/, 1)[0] as string;
  if (authority === '') return !needsHost && rest.startsWith('///');
  // A file URL has no place for a user or a port.
  return protocol === 'file' ? isHost(authority) : isAuthority(authority);
}
