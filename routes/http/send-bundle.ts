import type { FastifyReply, FastifyRequest } from 'fastify';
import type { Bundle } from '../../src/service/store/bundle.js';
import { baseNameOf, safeName } from '../../src/tree/paths.js';
import { sendStored } from './send-bytes.js';

export const sendResult = (request: FastifyRequest, reply: FastifyReply, { id, handle, label }: Bundle) =>
  sendStored(request, reply, { handle, span: label.result, type: 'application/json', tag: `${id}-result` });

export function sendArchive(request: FastifyRequest, reply: FastifyReply, { id, handle, label }: Bundle) {
  const saveAs = `${safeName(baseNameOf(label.inputs[0]).replace(/\.zip$/i, ''))}-${label.operation}.zip`;
  return sendStored(request, reply, { handle, span: label.zip, type: 'application/zip', tag: `${id}-zip`, saveAs });
}
