import { execFile } from 'node:child_process';

let answer: Promise<boolean> | undefined;

/** Whether a Docker engine is there to run containers. `TRUNKLINE_TEST_DOCKER=off` leaves it alone. */
export function dockerAnswers(): Promise<boolean> {
  if (process.env.TRUNKLINE_TEST_DOCKER === 'off') return Promise.resolve(false);
  answer ??= new Promise((resolve) => {
    execFile('docker', ['version', '--format', '{{.Server.Version}}'], { timeout: 10_000 }, (error) =>
      resolve(error === null),
    );
  });
  return answer;
}
