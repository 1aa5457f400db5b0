# The portal on PostgreSQL and Redis. docs/operator/install.md says what to put in .env.
services:
  portal:
    build: .
    restart: unless-stopped
    # Every ANTEROOM_* setting in this file reaches the portal.
    env_file: .env
    environment:
      ANTEROOM_SECRET_KEY: ${ANTEROOM_SECRET_KEY:?set it in .env}
      ANTEROOM_DATABASE_URL: postgres://anteroom@postgres/anteroom
      PGPASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
      ANTEROOM_REDIS_URL: redis://redis
      # A proxy on the host arrives from the network's gateway.
      ANTEROOM_TRUSTED_PROXIES: 172.29.87.1
    ports:
      - 127.0.0.1:3000:3000
    volumes:
      - portal:/data
    read_only: true
    tmpfs:
      - /tmp
    cap_drop:
      - ALL
    security_opt:
      - no-new-privileges:true
    stop_grace_period: 15s
    depends_on:
      postgres:
        condition: service_healthy
      redis:
        condition: service_healthy

  postgres:
    image: postgres:15-bookworm
    restart: unless-stopped
    environment:
      POSTGRES_USER: anteroom
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, anteroom]
      interval: 5s
      retries: 12

  redis:
    image: redis:7-bookworm
    restart: unless-stopped
    command: [redis-server, --appendonly, "yes", --maxmemory-policy, noeviction]
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      retries: 12

networks:
  default:
    ipam:
      config:
        - subnet: 172.29.87.0/24
          gateway: 172.29.87.1

volumes:
  portal:
  postgres:
  redis:
