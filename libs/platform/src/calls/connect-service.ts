import { FrameKind, unexpectedFrame } from './frame';
import { OutgoingCall } from './outgoing-call';
import { Replicas } from './replicas';
import type { ServiceMethod, ServiceShape } from './service-shape';

/**
 * A service whose methods run in other processes. They behave as they would in this one, with two differences:
 * any call may fail as `Unavailable`, and input is read ahead of the service. So when a call ends early, one
 * request for input may still be pending; its item is dropped, and then the input is closed.
 */
export function connectService<T>(
  shape: ServiceShape<T>,
  { urls, secret }: { urls: readonly string[]; secret: string },
): T {
  const replicas = new Replicas(shape.name, urls, secret);
  const methods = Object.entries(shape.methods).map(([name, kind]): [string, ServiceMethod] => {
    const open = async (): Promise<OutgoingCall> => new OutgoingCall(replicas, await replicas.connect(name));
    const call = kind === 'stream' ? callForStream : callForValue;
    return [name, (request, input) => call(open, request, input)];
  });
  return Object.fromEntries(methods) as T;
}

async function callForValue(
  open: () => Promise<OutgoingCall>,
  request: unknown,
  input?: AsyncIterable<unknown>,
): Promise<unknown> {
  const call = await open();
  try {
    call.send(request, input);
    const frame = await call.receive();
    if (frame.kind !== FrameKind.End) throw unexpectedFrame(frame);
    return frame.value;
  } finally {
    call.close();
  }
}

async function* callForStream(
  open: () => Promise<OutgoingCall>,
  request: unknown,
  input?: AsyncIterable<unknown>,
): AsyncGenerator<unknown, void> {
  const call = await open();
  try {
    call.send(request, input);
    for (let frame = await call.receive(); frame.kind !== FrameKind.End; frame = await call.receive()) {
      yield frame.value;
    }
  } finally {
    call.close();
  }
}
