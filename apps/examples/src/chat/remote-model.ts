import type { Model } from './model.js';

interface Chunk {
  readonly choices?: readonly { delta?: { content?: string | null }; finish_reason?: string | null }[];
  readonly error?: { message?: string } | string;
}

const MAX_EVENT_LENGTH = 1_000_000;

/** The data of each server-sent event. */
async function* readEvents(body: ReadableStream<Uint8Array>): AsyncGenerator<string> {
  const decoder = new TextDecoder();
  let [rest, data] = ['', ''];
  for await (const bytes of body) {
    const lines = (rest + decoder.decode(bytes, { stream: true })).split(/\r?\n/);
    rest = lines.pop() ?? '';
    for (const line of lines) {
      if (line.startsWith('data:')) data += `${line.slice(5)}\n`;
      else if (line === '' && data !== '') {
        yield data.trim();
        data = '';
      }
    }
    if (rest.length + data.length > MAX_EVENT_LENGTH) throw new Error('The server sent an event that is too long.');
  }
  if (data !== '') yield data.trim();
}

function parse(text: string): Chunk | undefined {
  try {
    return JSON.parse(text) ?? undefined;
  } catch {
    return undefined;
  }
}

const complaintIn = (chunk: Chunk | undefined): string | undefined =>
  typeof chunk?.error === 'string' ? chunk.error : chunk?.error?.message;

/** A server that speaks the OpenAI-style streaming protocol. `url` is its base, or its `/chat/completions`. */
export function remoteModel(url: string, { model, key }: { model?: string; key?: string } = {}): Model {
  if (!/^https?:\/\//.test(url) || !URL.canParse(url)) throw new Error(`${url} is not an http or https address`);
  const endpoint = new URL(url);
  endpoint.pathname = endpoint.pathname.replace(/(?:\/chat\/completions)?\/?$/, '/chat/completions');
  return {
    label: model ? `${model} at ${endpoint.host}` : endpoint.host,
    async *reply(messages, signal) {
      const response = await fetch(endpoint, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...(key && { authorization: `Bearer ${key}` }) },
        body: JSON.stringify({ model, messages, stream: true }),
        // The conversation goes to the address that the user gave, and to no other.
        redirect: 'error',
        signal,
      }).catch((error: Error) => {
        throw new Error(`Cannot reach ${endpoint.host}: ${((error.cause ?? error) as Error).message}`);
      });
      if (!response.ok || !response.body)
        throw new Error(`${response.status}: ${complaintIn(parse(await response.text())) ?? response.statusText}`);

      let isFinished = false;
      for await (const data of readEvents(response.body)) {
        if (data === '[DONE]') return;
        const chunk = parse(data);
        if (!chunk || chunk.error)
          throw new Error(complaintIn(chunk) ?? 'The server sent something that is no answer.');
        const choice = chunk.choices?.[0];
        isFinished ||= Boolean(choice?.finish_reason);
        if (choice?.delta?.content) yield choice.delta.content;
      }
      if (!isFinished) throw new Error('The answer broke off.');
    },
  };
}
