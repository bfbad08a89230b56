import { contextBridge, ipcRenderer } from 'electron';
import { createBridge } from './desktop/bridge';

contextBridge.exposeInMainWorld('rachuba', createBridge(ipcRenderer));
