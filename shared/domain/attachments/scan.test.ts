import { expect, test } from 'vitest';
import { scanTypeOf } from './scan';

test.each([
  ['%PDF-1.7\n', 'pdf'],
  ['\r\n%PDF-1.4', 'pdf'],
  ['\u00ff\u00d8\u00ff\u00e0', 'jpeg'],
  ['\u0089PNG\r\n\u001a\n', 'png'],
  ['RIFF1234WEBPVP8 ', 'webp'],
  ['RIFF1234WAVEfmt ', null],
  ['\u00ef\u00bb\u00bf<?xml version="1.0"?><a>%PDF-1.7</a>', 'xml'],
  ['\u00ff\u00fe<\0?\0x\0m\0l\0 \0', 'xml'],
  ['<Faktura xmlns="urn:sample">', 'xml'],
  ['<html xmlns="urn:sample">', null],
  ['Faktura', null],
  ['', null],
])('a file that starts with %j is %s', (head, type) => {
  expect(scanTypeOf(Uint8Array.from(head, (byte) => byte.charCodeAt(0)))).toBe(type);
});
