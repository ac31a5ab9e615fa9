/** Yields the data of each server-sent event. `EventSource` could not send a token. */
export async function* eventsIn(response: Response): AsyncGenerator<string> {
  const reader = response.body!.pipeThrough(new TextDecoderStream()).getReader();
  let rest = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const messages = (rest + chunk.value).split("\n\n");
    rest = messages.pop()!;
    for (const message of messages) {
      const lines = message.split("\n").filter((line) => line.startsWith("data:"));
      if (lines.length) yield lines.map((line) => line.slice("data:".length)).join("\n");
    }
  }
}
