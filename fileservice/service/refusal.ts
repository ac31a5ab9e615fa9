import type { FastifyReply, FastifyRequest } from "fastify";
import { InvalidLayout, messageOf } from "../../editor/document/fault";
import { StaleRevision } from "../../editor/providers/provider";
import { HeldFile } from "../files/heldFile";
import { RefusedName } from "../files/layoutFolder";
import { errorCode } from "../files/errorCode";

/** Thrown by a route to answer with a status and a message for the user. */
export class Refusal extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

const READ_ONLY = "The file or its folder is read-only, or belongs to someone else.";
const DISK_FAULTS: Readonly<Record<string, readonly [number, string]>> = {
  ENOSPC: [507, "The disk is full."],
  EDQUOT: [507, "The disk quota is used up."],
  EFBIG: [507, "The file would be larger than the system allows."],
  EROFS: [403, "The disk is read-only."],
  EACCES: [403, READ_ONLY],
  EPERM: [403, READ_ONLY],
  ENAMETOOLONG: [400, "The name is too long for a file."],
};

/** A failed file operation in plain words, followed by the system's own, which name the file. */
export function explain(error: unknown): string {
  const fault = DISK_FAULTS[errorCode(error) ?? ""];
  return fault ? `${fault[1]} (${messageOf(error)})` : messageOf(error);
}

function statusOf(error: unknown): number {
  if (error instanceof InvalidLayout) return 422;
  if (error instanceof StaleRevision) return 412;
  if (error instanceof RefusedName) return 409;
  if (error instanceof HeldFile) return 423;
  const given = error instanceof Error && "statusCode" in error ? Number(error.statusCode) : 500;
  return DISK_FAULTS[errorCode(error) ?? ""]?.[0] ?? given;
}

/** Every failure is answered with `{ message }`, and an invalid layout also with its `faults`. */
export function answerError(error: unknown, request: FastifyRequest, reply: FastifyReply): void {
  const status = statusOf(error);
  const message = explain(error);
  // The route and not the URL, which someone may have put a token in.
  if (status >= 500) console.error(`${request.method} ${request.routeOptions.url}: ${message}`);
  const faults = error instanceof InvalidLayout ? error.faults : undefined;
  void reply.code(status).type("application/json").send({ message, faults });
}
