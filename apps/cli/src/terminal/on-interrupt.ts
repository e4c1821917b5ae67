const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

/** Runs `work`. If a signal comes meanwhile, `lastAct` runs before the signal ends the process. */
export async function onInterrupt<Result>(lastAct: () => void, work: () => Promise<Result>): Promise<Result> {
  const stopListening = (): void => {
    for (const signal of SIGNALS) process.off(signal, interrupted);
  };
  const interrupted = (signal: NodeJS.Signals): void => {
    stopListening();
    lastAct();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.on(signal, interrupted);
  try {
    return await work();
  } finally {
    stopListening();
  }
}
