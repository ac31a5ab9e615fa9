/**
 * One tab runs a feed and passes its messages on to the other tabs of its origin. A browser opens
 * only six connections to a host, so a stream in each tab would leave none for a save.
 *
 * The tab that claimed the feed last leads. A new tab always claims it, and so hears a feed from its
 * start. Web Locks could pick a leader too, but a page on plain HTTP has none.
 */

export type Feed<Message> = (send: (message: Message) => void, stopped: AbortSignal) => unknown;

/** `rank` says which leader a note is from, or for. A later claim sorts after an earlier one. */
type Note<Message> = { readonly rank: string } & (
  | { readonly kind: "claim" | "overrule" | "leave" | "ask" | "answer" }
  | { readonly kind: "message"; readonly message: Message }
);

/** A leader that crashed or is frozen cannot say so. It is asked, and has this long to answer. */
const CHECK_MS = 2000;

/** Tabs that give the same `name` share a feed. Returns the function that stops this tab's part. */
export function shareAmongTabs<Message>(
  name: string,
  feed: Feed<Message>,
  receive: (message: Message) => void,
): () => void {
  const channel = new BroadcastChannel(name);
  const post = (note: Note<Message>): void => channel.postMessage(note);
  /** The leader's. */
  let rank = "0";
  let leading: AbortController | null = null;
  let hasSent = false;
  let silentChecks = 0;

  const lead = (): void => {
    // Chance decides between tabs that claim in the same millisecond.
    rank = `${Math.max(Date.now(), parseInt(rank) + 1)} ${Math.random()}`;
    post({ kind: "claim", rank });
    startFeed();
  };
  const startFeed = (): void => {
    leading?.abort();
    const { signal } = (leading = new AbortController());
    hasSent = false;
    feed((message) => {
      if (signal.aborted) return;
      hasSent = true;
      post({ kind: "message", rank, message });
      receive(message);
    }, signal);
  };
  const stopLeading = (): void => {
    leading?.abort();
    leading = null;
  };
  const leave = (): void => {
    if (leading) post({ kind: "leave", rank });
    stopLeading();
  };

  channel.onmessage = ({ data: note }: MessageEvent<Note<Message>>) => {
    if ((note.kind === "claim" || note.kind === "overrule") && note.rank > rank) {
      stopLeading();
      rank = note.rank;
    }
    // A tab with a lower claim may have opened too late to hear this one, and the feed's start.
    // The reply is no claim, since claims that answer claims would multiply.
    if (note.kind === "claim" && note.rank < rank && leading) {
      post({ kind: "overrule", rank });
      if (hasSent) startFeed();
    }
    if (note.rank !== rank) return;
    if (leading) return note.kind === "ask" && post({ kind: "answer", rank });
    if (note.kind !== "ask") silentChecks = 0;
    if (note.kind === "leave") lead();
    if (note.kind === "message") receive(note.message);
  };
  const check = setInterval(() => {
    silentChecks = leading ? 0 : silentChecks + 1;
    if (silentChecks === 2) post({ kind: "ask", rank });
    if (silentChecks > 2) lead();
  }, CHECK_MS);

  const listening = new AbortController();
  const { signal } = listening;
  globalThis.addEventListener?.("pagehide", leave, { signal });
  // A page that comes back from the browser's history has missed messages.
  globalThis.addEventListener?.("pageshow", (event) => event.persisted && lead(), { signal });
  lead();
  return () => {
    leave();
    listening.abort();
    clearInterval(check);
    channel.close();
  };
}
