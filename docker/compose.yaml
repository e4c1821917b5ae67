# The whole cluster on one host. docs/operations.md names the secrets that it needs.
# A variable without a value is passed on if docker/.env or the shell sets it.
name: trunkline

x-environment: &environment
  TRUNKLINE_DATABASE_URL: postgresql://trunkline:${TRUNKLINE_DATABASE_PASSWORD:?}@postgres/trunkline
  TRUNKLINE_KAFKA_BROKERS: kafka:9092
  TRUNKLINE_CONTENT_DIR: /var/lib/trunkline
  TRUNKLINE_SERVICE_SECRET: ${TRUNKLINE_SERVICE_SECRET:?}
  TRUNKLINE_HOST: 0.0.0.0
  TRUNKLINE_PORT: 8080
  TRUNKLINE_SHUTDOWN_SECONDS: 60
  TRUNKLINE_LOG_LEVEL:
  TRUNKLINE_METRICS_TOKEN:

# The image's health check asks /readyz on port 8080.
x-service: &service
  build: { context: .., dockerfile: docker/Dockerfile }
  restart: unless-stopped
  init: true
  stop_grace_period: 75s
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  environment: *environment
  volumes: ['content:/var/lib/trunkline']
  depends_on:
    postgres: { condition: service_healthy }
    kafka: { condition: service_started }
    redis: { condition: service_started }

services:
  gateway:
    <<: *service
    command: [node, dist/gateway/main.js]
    ports: ['127.0.0.1:3690:3690', '127.0.0.1:8080:8080']
    # For any further settings: limits, the public URL, mail, sign-in.
    env_file: .env
    volumes: ['content:/var/lib/trunkline', './hooks:/etc/trunkline/hooks:ro']
    # So it also stops first, and its commits in flight still find the services.
    depends_on:
      commits: { condition: service_healthy }
      locks: { condition: service_healthy }
      trees: { condition: service_healthy }
      history: { condition: service_healthy }
    environment:
      <<: *environment
      TRUNKLINE_SVN_PORT: 3690
      TRUNKLINE_HTTP_PORT: 8080
      TRUNKLINE_HOOKS_DIR: /etc/trunkline/hooks
      TRUNKLINE_SECRET_KEY: ${TRUNKLINE_SECRET_KEY:?}
      TRUNKLINE_ADMIN_PASSWORD: ${TRUNKLINE_ADMIN_PASSWORD:?}
      TRUNKLINE_COMMITS_URL: http://commits:8080
      TRUNKLINE_LOCKS_URL: http://locks:8080
      TRUNKLINE_TREES_URL: http://trees:8080
      TRUNKLINE_HISTORY_URL: http://history:8080

  commits:
    <<: *service
    command: [node, dist/commits/main.js]

  locks:
    <<: *service
    command: [node, dist/locks/main.js]
    environment:
      <<: *environment
      TRUNKLINE_REDIS_URL: redis://default:${TRUNKLINE_REDIS_PASSWORD:?}@redis

  trees:
    <<: *service
    command: [node, dist/trees/main.js]

  history:
    <<: *service
    command: [node, dist/history/main.js]

  postgres:
    image: postgres:18
    restart: unless-stopped
    environment:
      POSTGRES_USER: trunkline
      POSTGRES_PASSWORD: ${TRUNKLINE_DATABASE_PASSWORD:?}
    volumes: ['database:/var/lib/postgresql']
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=trunkline]
      interval: 2s
      retries: 30

  # Kafka and Redis need no volume: Trunkline gets what they lose from the event log.
  kafka:
    image: apache/kafka:4.3.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: 1
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://127.0.0.1:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@127.0.0.1:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: 1
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: 0
    healthcheck:
      test: [CMD, bash, -c, ': < /dev/tcp/kafka/9092']
      interval: 10s
      start_period: 60s

  redis:
    image: redis:7
    restart: unless-stopped
    command: [redis-server, --save, '', --requirepass, '${TRUNKLINE_REDIS_PASSWORD:?}']
    environment:
      REDISCLI_AUTH: ${TRUNKLINE_REDIS_PASSWORD:?}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 10s

volumes:
  content:
  database:
