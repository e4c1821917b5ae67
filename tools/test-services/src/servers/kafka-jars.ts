import { mavenJars } from '../maven-jars';

export const kafkaVersion = '4.3.2';

/** The folder that holds the broker's jars. */
export function kafkaJars(): Promise<string> {
  return mavenJars({
    name: 'Kafka',
    groupId: 'org.apache.kafka',
    artifactId: 'kafka_2.13',
    version: kafkaVersion,
  });
}
