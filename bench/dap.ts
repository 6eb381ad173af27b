// Drives a real debug adapter to a program's first stop, without an editor: for the benchmark, and for tests.

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import type { Readable, Writable } from 'node:stream';
import type { Debuggee } from '../src/debug/value';

export interface Stopped extends Debuggee {
  step(): Promise<void>;
  end(): Promise<void>;
}

interface Message {
  type: string;
  event?: string;
  request_seq?: number;
  success?: boolean;
  message?: string;
  body?: { error?: { format: string }; threadId?: number };
}

export interface Target {
  adapter: string[];
  /** The adapter prints the loopback address that it listens at, and does not speak on its standard streams. */
  listens?: boolean;
  launch: object;
  file: string;
  line: number;
}

export async function runToStop({ adapter, listens, launch, file, line }: Target): Promise<Stopped> {
  const child = spawn(adapter[0], adapter.slice(1), { stdio: ['pipe', 'pipe', 'ignore'] });
  const port = listens && Number(/:(\d+)\s/.exec(String((await once(child.stdout, 'data'))[0]))![1]);
  const socket = port ? connect(port, '127.0.0.1') : undefined;
  const [input, output]: [Readable, Writable] = socket ? [socket, socket] : [child.stdout, child.stdin];
  const waiting = new Map<number | string, (message: Message) => void>();
  readMessages(input, (message) => waiting.get(message.event ?? message.request_seq!)?.(message));
  const next = (key: number | string): Promise<Message> => new Promise((done) => waiting.set(key, done));
  let seq = 0;
  const request = async <Reply>(command: string, args: object): Promise<Reply> => {
    const text = JSON.stringify({ seq: ++seq, type: 'request', command, arguments: args });
    output.write(`Content-Length: ${Buffer.byteLength(text)}\r\n\r\n${text}`);
    const { success, message, body } = await next(seq);
    if (!success) throw new Error(body?.error?.format ?? message);
    return body as Reply;
  };

  const [initialized, stopped] = [next('initialized'), next('stopped')];
  await request('initialize', {
    adapterID: 'sightline',
    linesStartAt1: true,
    columnsStartAt1: true,
    pathFormat: 'path',
    supportsVariableType: true,
    supportsVariablePaging: true,
  });
  await Promise.race([initialized, request('launch', launch).then(() => initialized)]);
  await request('setBreakpoints', { source: { path: file }, breakpoints: [{ line }] });
  await request('configurationDone', {});
  const { threadId } = (await stopped).body!;
  const topFrame = async (): Promise<number> =>
    (await request<{ stackFrames: { id: number }[] }>('stackTrace', { threadId, levels: 1 })).stackFrames[0].id;
  const step = async (): Promise<void> => {
    await Promise.all([next('stopped'), request('next', { threadId })]);
    debuggee.frameId = await topFrame();
  };
  const end = async (): Promise<void> => {
    await request('disconnect', { terminateDebuggee: true });
    socket?.destroy();
    child.kill();
  };
  const debuggee = { frameId: await topFrame(), request, step, end };
  return debuggee;
}

function readMessages(stream: Readable, receive: (message: Message) => void): void {
  let [pieces, size, needed]: [Buffer[], number, number] = [[], 0, 0];
  stream.on('data', (piece: Buffer) => {
    pieces.push(piece);
    for (size += piece.length; size > needed; needed = 0) {
      const all = pieces.length > 1 ? Buffer.concat(pieces) : pieces[0];
      const header = /^Content-Length: (\d+)\r\n\r\n/.exec(all.toString('latin1', 0, 40));
      const end = header ? header[0].length + Number(header[1]) : size + 1;
      if (end > size) return void ([pieces, needed] = [[all], end - 1]);
      receive(JSON.parse(all.toString('utf8', header![0].length, end)));
      [pieces, size] = [[all.subarray(end)], size - end];
    }
  });
}
