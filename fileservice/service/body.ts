import type { IncomingMessage } from "node:http";
import type { FastifyRequest } from "fastify";
import { MAX_BYTES, TOO_LARGE } from "../../editor/document/limits";
import { Refusal } from "./refusal";

/**
 * Routes get bodies as bytes, to take any encoding and report positions. One past the limit is read
 * on and dropped, within reason: a client that is cut off while sending never sees the answer.
 */
export async function readBody(_request: FastifyRequest, body: IncomingMessage): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of body) {
    size += chunk.length;
    if (size <= MAX_BYTES) chunks.push(chunk);
    else if (size > 10 * MAX_BYTES) break;
  }
  if (size > MAX_BYTES) throw new Refusal(413, TOO_LARGE);
  return Buffer.concat(chunks);
}
