export type { EventBus, EventEnvelope, Subscription } from './event-bus';
export { InProcessBus } from './in-process-bus';
export { KafkaBus } from './kafka-bus';
export type { KafkaOptions } from './kafka-client';
export type { KafkaSecurity } from './kafka-security';
