/** A request may take as long as it needs while there are signs that it is getting on. */

const SILENCE_MS = 20_000;
const PROBE_MS = 5000;
/** An upload that is slower than this for each probe counts as stuck. */
const MIN_CHARACTERS_PER_PROBE = 10_000;

/**
 * `fetch` that reads the whole answer, and rejects after 20 s of silence. Each piece of the answer
 * ends a silence. `fetch` tells nothing about an upload's progress, so during a long one `probe`
 * asks the server something small, and its answer counts too.
 */
export async function fetchUntilSilent(
  url: string,
  init: RequestInit,
  probe: (signal: AbortSignal) => Promise<Response>,
): Promise<Response> {
  const end = new AbortController();
  const signal = init.signal ? AbortSignal.any([init.signal, end.signal]) : end.signal;
  let silence: ReturnType<typeof setTimeout> | undefined;
  const heard = (): void => {
    clearTimeout(silence);
    if (!signal.aborted) silence = setTimeout(() => end.abort(), SILENCE_MS);
  };
  let unsent = typeof init.body === "string" ? init.body.length : 0;
  const probing = setInterval(() => {
    if ((unsent -= MIN_CHARACTERS_PER_PROBE) < 0) return;
    // A probe that fails is one more silence.
    probe(signal).then(
      ({ ok }) => ok && heard(),
      () => {},
    );
  }, PROBE_MS);

  try {
    heard();
    const response = await fetch(url, { ...init, signal });
    clearInterval(probing);
    const reader = response.body?.pipeThrough(new TextDecoderStream()).getReader();
    let text = "";
    for (;;) {
      heard();
      const piece = await reader?.read();
      if (!piece || piece.done) return new Response(text || null, response);
      text += piece.value;
    }
  } finally {
    clearInterval(probing);
    clearTimeout(silence);
    end.abort();
  }
}
