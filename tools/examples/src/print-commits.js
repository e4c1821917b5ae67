// Prints each commit that Trunkline puts on its Kafka topic. docs/events.md describes the messages.
// Usage: node print-commits.js BROKER[,BROKER...] [TOPIC]
import { Kafka, logLevel } from 'kafkajs';

/**
 * @typedef {{ props: [string, string | { base64: string }][], changes: { path: string }[] }} Commit
 * @typedef {{ repository: number, position: number, type: string, version: number, revision: number, body?: Commit }} Event
 */

const [brokers = '127.0.0.1:9092', topic = 'trunkline.events'] = process.argv.slice(2);
const kafka = new Kafka({ brokers: brokers.split(','), logLevel: logLevel.NOTHING });
const consumer = kafka.consumer({ groupId: `print-commits.${topic}` });

/**
 * An event may come twice. A consumer with effects would store this together with them.
 * @type {Map<number, number>}
 */
const positions = new Map();

/**
 * @param {Event} event
 * @returns {void}
 */
function handle({ repository, position, type, version, revision, body }) {
  if (position <= (positions.get(repository) ?? 0)) return;
  positions.set(repository, position);
  if (type !== 'revision-committed' || version !== 1) return;
  // A very large commit comes without its body.
  const props = new Map(body?.props);
  const paths = body?.changes.map(({ path }) => path);
  const [author, message] = [props.get('svn:author'), props.get('svn:log')];
  console.log(JSON.stringify({ repository, revision, author, message, paths }));
}

await consumer.connect();
await consumer.subscribe({ topic, fromBeginning: true });
await consumer.run({
  async eachMessage({ message }) {
    /** @type {unknown} */
    const event = JSON.parse(String(message.value));
    handle(/** @type {Event} */ (event));
  },
});
for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => void consumer.disconnect());
