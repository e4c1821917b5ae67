import { useDocumentVisibility } from '@mantine/hooks';
import { useQueryClient } from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { apiUrl } from './urls';

const RECONNECT_MS = 5000;

/**
 * Reads the queries under `key` again on each server-sent event of one kind, and says whether it is connected.
 * A hidden tab lets go of its stream, as a browser allows only six connections to a server.
 */
export function useEventStream(route: string, event: string, key: string): boolean {
  const cache = useQueryClient();
  const visible = useDocumentVisibility() === 'visible';
  const [connected, setConnected] = useState(false);
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!visible) return;
    const source = new EventSource(apiUrl(undefined, route, {}));
    const refresh = oneAtATime(async () => {
      // A first read that is under way cannot be restarted, and may be from before the event.
      await cache.refetchQueries({ queryKey: [key], fetchStatus: 'fetching' }, { cancelRefetch: false });
      await cache.invalidateQueries({ queryKey: [key] });
    });
    let timer: number | undefined;
    source.addEventListener(event, refresh);
    source.addEventListener('open', () => {
      setConnected(true);
      refresh();
    });
    source.addEventListener('error', () => {
      setConnected(false);
      source.close();
      refresh();
      timer = window.setTimeout(() => setAttempt(attempt + 1), RECONNECT_MS);
    });
    return () => {
      clearTimeout(timer);
      source.close();
    };
  }, [cache, route, event, key, visible, attempt]);

  return connected;
}

/** Calls that come during a run are answered by one further run, so a burst of events cannot starve a slow query. */
function oneAtATime(task: () => Promise<void>): () => void {
  let [running, wanted] = [false, false];
  async function drain(): Promise<void> {
    running = true;
    while (wanted) {
      wanted = false;
      await task();
    }
    running = false;
  }
  return () => {
    wanted = true;
    if (!running) void drain();
  };
}
