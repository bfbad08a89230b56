/**
 * Any program or web page on this computer can reach a loopback port. The token keeps out other
 * programs, the Host check keeps out a domain that was pointed at 127.0.0.1, and the Origin check
 * keeps out pages on other ports, to which a browser would lend our cookie.
 */
import { randomBytes, timingSafeEqual } from 'node:crypto';
import type { IncomingHttpHeaders } from 'node:http';

export const LOOPBACK = '127.0.0.1';

export function createToken(): string {
  return randomBytes(24).toString('base64url');
}

export function originOf(port: number): string {
  return new URL(`http://${LOOPBACK}:${port}`).origin;
}

export function isToken(offered: unknown, token: string): boolean {
  if (typeof offered !== 'string') return false;
  const [left, right] = [Buffer.from(offered), Buffer.from(token)];
  return left.length === right.length && timingSafeEqual(left, right);
}

/** A browser sends an Origin with every request that can change anything. */
export function isFromOwnPage(method: string, headers: IncomingHttpHeaders, port: number): boolean {
  const own = originOf(port);
  if (`http://${headers.host}` !== own) return false;
  const onlyReads = method === 'GET' || method === 'HEAD';
  return headers.origin === undefined ? onlyReads : headers.origin === own;
}

/** Cookies ignore ports, so two running copies need two names. */
function cookiePrefix(port: number): string {
  return `rachuba-${port}=`;
}

export function tokenCookie(token: string, port: number): string {
  return `${cookiePrefix(port)}${token}; Path=/; HttpOnly; SameSite=Strict`;
}

export function hasTokenCookie(headers: IncomingHttpHeaders, token: string, port: number): boolean {
  return (headers.cookie ?? '')
    .split(';')
    .some((cookie) => isToken(cookie.trim(), cookiePrefix(port) + token));
}
