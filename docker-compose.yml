# An API, workers and Redis on one host. See docs/deployment.md.
#   API_KEYS=... docker compose up --detach --scale worker=4

x-reliquary: &reliquary
  build: .
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  # Longer than DRAIN_TIMEOUT.
  stop_grace_period: 30s
  volumes:
    - data:/data
  depends_on:
    redis:
      condition: service_healthy

# The API and the workers should agree on limits and lifetimes, so add settings here.
x-settings: &settings
  REDIS_URL: redis://redis:6379

services:
  api:
    <<: *reliquary
    environment:
      <<: *settings
      API_KEYS: ${API_KEYS:?set API_KEYS to one or more keys of at least 16 characters}
      WORKER_THREADS: "0"
    ports:
      - "127.0.0.1:3000:3000"

  worker:
    <<: *reliquary
    command: [worker]
    environment:
      <<: *settings
      WORKER_THREADS: "2"
    deploy:
      replicas: 2
    # The image's check asks over HTTP, and a worker does not listen.
    healthcheck:
      disable: true

  redis:
    image: redis:7-alpine
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction]
    restart: unless-stopped
    volumes:
      - queue:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s

volumes:
  data:
  queue:
