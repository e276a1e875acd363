# A marketplace on one server. docs/operators/deployment.md has the steps.
name: markethall

x-markethall: &markethall
  build: ..
  init: true
  restart: unless-stopped
  stop_grace_period: 20s
  env_file: .env
  environment:
    DATABASE_URL: postgres://markethall:${POSTGRES_PASSWORD:?Set it in .env}@postgres/markethall
    TRUSTED_PROXIES: 1
    WORKER: 'off'
  volumes:
    - data:/data
  depends_on:
    postgres:
      condition: service_healthy

services:
  app:
    <<: *markethall
    command: start

  worker:
    <<: *markethall
    command: worker

  postgres:
    image: postgres:18
    restart: unless-stopped
    shm_size: 256mb
    environment:
      POSTGRES_USER: markethall
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql
    healthcheck:
      test: pg_isready --host 127.0.0.1 --username markethall
      interval: 5s

  proxy:
    image: nginx:stable
    restart: unless-stopped
    ports:
      - '80:80'
      - '443:443'
    volumes:
      - ./nginx/site.conf:/etc/nginx/conf.d/default.conf:ro
      - ./nginx/proxy.conf:/etc/nginx/proxy.conf:ro
      - ./certificates:/etc/nginx/certificates:ro
    depends_on:
      app:
        condition: service_healthy
        # nginx looks the name up only when it starts.
        restart: true

volumes:
  data:
  postgres:
