import { contextBridge, ipcRenderer } from 'electron';
import type { Bridge, CoreEvent } from '../contract/api.ts';
import { CALL_CHANNEL, EVENT_CHANNEL } from '../contract/channels.ts';

const bridge: Bridge = {
  call: (method, request) => ipcRenderer.invoke(CALL_CHANNEL, method, request),
  subscribe(listener) {
    const forward = (_sender: unknown, event: CoreEvent): void => listener(event);
    ipcRenderer.on(EVENT_CHANNEL, forward);
    return () => void ipcRenderer.removeListener(EVENT_CHANNEL, forward);
  },
};

contextBridge.exposeInMainWorld('dockplan', bridge);
