# ARCWISE_DB_PASSWORD=... docker compose -f docker/compose.yaml up --build
name: arcwise

x-arcwise: &arcwise
  build:
    context: ..
    dockerfile: docker/Dockerfile
  init: true
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    postgres:
      condition: service_healthy

x-database: &database
  ARCWISE_DB_URL: jdbc:postgresql://postgres:5432/arcwise
  ARCWISE_DB_USER: arcwise
  ARCWISE_DB_PASSWORD: ${ARCWISE_DB_PASSWORD:?choose a password for the database}

services:
  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_USER: arcwise
      POSTGRES_PASSWORD: ${ARCWISE_DB_PASSWORD:?choose a password for the database}
      POSTGRES_INITDB_ARGS: --data-checksums
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -U, arcwise]
      interval: 5s
      retries: 20

  portal:
    <<: *arcwise
    environment:
      <<: *database
      ARCWISE_ADMIN_TOKEN: ${ARCWISE_ADMIN_TOKEN:-}
      ARCWISE_PUBLIC_URL: ${ARCWISE_PUBLIC_URL:-}
      ARCWISE_TRUSTED_PROXIES: ${ARCWISE_TRUSTED_PROXIES:-127.0.0.1}
      ARCWISE_OIDC_ISSUER: ${ARCWISE_OIDC_ISSUER:-}
      ARCWISE_OIDC_CLIENT_ID: ${ARCWISE_OIDC_CLIENT_ID:-}
      ARCWISE_OIDC_CLIENT_SECRET: ${ARCWISE_OIDC_CLIENT_SECRET:-}
      ARCWISE_OIDC_ROLE: ${ARCWISE_OIDC_ROLE:-}
      # A container's own zone is UTC, and instruments write local time.
      ARCWISE_TIME_ZONE: ${ARCWISE_TIME_ZONE:-}
    ports:
      - 127.0.0.1:8080:8080

  worker:
    <<: *arcwise
    environment:
      <<: *database
      ARCWISE_WORKER_ONLY: "true"
    deploy:
      replicas: 2

volumes:
  postgres:
