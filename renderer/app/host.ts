/** The main process as the renderer sees it, over whichever shell is running. */
import type { DesktopBridge, HostCall } from '#shared/host';
import { callOverHttp } from './host-over-http';
import { hostOver } from './host-proxy';

declare global {
  interface Window {
    readonly rachuba?: DesktopBridge;
  }
}

export const desktop = window.rachuba;

export const callHost: HostCall = desktop?.call ?? callOverHttp;
export const host = hostOver(callHost);
