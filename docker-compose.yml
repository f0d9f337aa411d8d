# Cartage on one machine: docker compose up --build --scale worker=4
# docs/operations.md explains the variables.

x-cartage: &cartage
  image: cartage:0.2.0
  restart: unless-stopped
  stop_grace_period: 40s
  read_only: true
  # Large uploads and results pass through files here.
  volumes:
    - /tmp
  cap_drop: [ALL]
  depends_on:
    postgres:
      condition: service_healthy
    kafka:
      condition: service_healthy

x-servers: &servers
  CARTAGE_DATABASE_URL: jdbc:postgresql://postgres:5432/cartage
  CARTAGE_DATABASE_USER: cartage
  CARTAGE_DATABASE_PASSWORD: ${CARTAGE_DATABASE_PASSWORD:-cartage}
  CARTAGE_KAFKA_SERVERS: kafka:9092
  CARTAGE_LOG_JSON: "true"

services:
  api:
    <<: *cartage
    build:
      context: .
      dockerfile: deploy/Dockerfile
    mem_limit: 2g
    environment:
      <<: *servers
      CARTAGE_ROLE: api
      # It may start without a key because only this machine's loopback leads to it.
      # Make a key before publishing the port more widely.
      CARTAGE_ACCESS_TRUST_NETWORK: "true"
    ports:
      - 127.0.0.1:8080:8080

  worker:
    <<: *cartage
    # The image is built for the api, and is in no registry.
    pull_policy: never
    mem_limit: 6g
    environment:
      <<: *servers
      CARTAGE_ROLE: worker
      # Each thread may have a solver's process of 2 GiB beside the heap.
      CARTAGE_WORKER_THREADS: "2"
      JAVA_OPTS: -XX:MaxRAMPercentage=25

  postgres:
    image: postgres:17
    restart: unless-stopped
    # Each Cartage process may take 21 connections.
    command: [postgres, -c, max_connections=300, -c, shared_buffers=256MB, -c, max_wal_size=2GB]
    environment:
      POSTGRES_USER: cartage
      POSTGRES_PASSWORD: ${CARTAGE_DATABASE_PASSWORD:-cartage}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host=127.0.0.1, --username=cartage]
      interval: 5s
      retries: 24

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@kafka:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_REPLICATION_FACTOR: "1"
      KAFKA_TRANSACTION_STATE_LOG_MIN_ISR: "1"
      KAFKA_LOG_DIRS: /var/lib/kafka/data
    volumes:
      - kafka:/var/lib/kafka/data
    healthcheck:
      test: [CMD, /opt/kafka/bin/kafka-cluster.sh, cluster-id, --bootstrap-server, "kafka:9092"]
      interval: 10s
      timeout: 20s
      retries: 12

volumes:
  postgres:
  kafka:
