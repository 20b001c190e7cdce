// Asks a server over a connection that stays open for the next Tab.
import type { ClientRequest, IncomingMessage } from "node:http";
import type { RequestOptions } from "node:https";
import { codeOf, Failure } from "./failure.ts";

const MAX_BYTES: number = 64 * 2 ** 20;

/** That of `node:http` or `node:https`, whose agents keep an idle connection for five seconds. */
type Get = (options: RequestOptions, onResponse: (it: IncomingMessage) => void) => ClientRequest;

/** The body of the reply, whatever its status. */
export async function getJson(get: Get, options: RequestOptions): Promise<unknown> {
  return JSON.parse(await bodyOf(get, options));
}

function bodyOf(get: Get, options: RequestOptions): Promise<string> {
  return new Promise((resolve, reject) => {
    const request = get(options, (response) => {
      const parts: Buffer[] = [];
      let size = 0;
      response.on("error", reject).on("end", () => resolve(Buffer.concat(parts).toString()));
      response.on("data", (part: Buffer) => {
        parts.push(part);
        size += part.length;
        if (size <= MAX_BYTES) return;
        request.destroy(new Failure(`the reply is over the limit of ${MAX_BYTES / 2 ** 20} MiB`));
      });
    });
    request.on("error", (error) => {
      // The server may have closed the idle connection at this very moment.
      const isStale = request.reusedSocket && ["ECONNRESET", "EPIPE"].includes(codeOf(error) ?? "");
      if (isStale) resolve(bodyOf(get, options));
      else reject(error);
    });
  });
}
