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
      # A proxy on the host arrives from the network's gateway.
      ARCWISE_TRUSTED_PROXIES: ${ARCWISE_TRUSTED_PROXIES:-${ARCWISE_NETWORK:-172.29.87}.1}
      ARCWISE_OIDC_ISSUER: ${ARCWISE_OIDC_ISSUER:-}
      ARCWISE_OIDC_CLIENT_ID: ${ARCWISE_OIDC_CLIENT_ID:-}
      ARCWISE_OIDC_CLIENT_SECRET: ${ARCWISE_OIDC_CLIENT_SECRET:-}
      ARCWISE_OIDC_ROLE: ${ARCWISE_OIDC_ROLE:-}
      # A container's own zone is UTC, and instruments write local time.
      ARCWISE_TIME_ZONE: ${ARCWISE_TIME_ZONE:-}
      ARCWISE_SMTP_HOST: ${ARCWISE_SMTP_HOST:-}
      ARCWISE_SMTP_PORT: ${ARCWISE_SMTP_PORT:-}
      ARCWISE_SMTP_SECURITY: ${ARCWISE_SMTP_SECURITY:-}
      ARCWISE_SMTP_FROM: ${ARCWISE_SMTP_FROM:-}
      ARCWISE_SMTP_USER: ${ARCWISE_SMTP_USER:-}
      ARCWISE_SMTP_PASSWORD: ${ARCWISE_SMTP_PASSWORD:-}
      ARCWISE_BACKUP_KEEP: ${ARCWISE_BACKUP_KEEP:-}
      # Mount the benches' shares below, read-only, and name them here.
      ARCWISE_WATCH_ROOTS: ${ARCWISE_WATCH_ROOTS:-}
    volumes:
      - backups:/var/lib/arcwise
    ports:
      - 127.0.0.1:8080:8080

  worker:
    <<: *arcwise
    environment:
      <<: *database
      ARCWISE_WORKER_ONLY: "true"
    # The portal goes first, so that the backup before an upgrade lands in its volume.
    depends_on:
      portal:
        condition: service_healthy
    deploy:
      replicas: 2

# Fixed, so that the gateway is known. Set ARCWISE_NETWORK if these addresses are in use.
networks:
  default:
    ipam:
      config:
        - subnet: ${ARCWISE_NETWORK:-172.29.87}.0/24
          gateway: ${ARCWISE_NETWORK:-172.29.87}.1

volumes:
  backups:
  postgres:
